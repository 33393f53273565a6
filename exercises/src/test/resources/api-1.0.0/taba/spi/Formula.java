package taba.spi;

public record Formula(String text) {
  public long at(Input input) { throw null; }
}
