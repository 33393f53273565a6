package taba.spi;

public enum Rule {
  CALLS,
  TRAVERSALS,
  INTERMEDIATE,
  ACCUMULATOR,
  STYLE;
  public String id() { throw null; }
}
