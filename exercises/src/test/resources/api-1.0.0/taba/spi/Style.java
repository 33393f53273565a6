package taba.spi;

public enum Style {
  DIRECT,
  CONTINUATIONS,
  FOLD,
  TAFA;
  public String id() { throw null; }
}
