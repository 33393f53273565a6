package taba.spi;

import java.util.Locale;

/** How a solution gets there and back. */
public enum Style {
  /** Recursive calls whose returns do the work. */
  DIRECT,
  /** A chain of closures, built on the way there and applied on the way back. */
  CONTINUATIONS,
  /** The API's {@code foldRight} or {@code foldLeft} makes the calls. */
  FOLD,
  /** Tail calls or loops only: There and Forth Again. */
  TAFA;

  /** The name used in reports and assignment files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
