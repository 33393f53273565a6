package taba.spi;

import java.util.List;

public record Input(List<Object> arguments) {
  public static Input of(Object... arguments) { throw null; }
  public List<Integer> sizes() { throw null; }
}
