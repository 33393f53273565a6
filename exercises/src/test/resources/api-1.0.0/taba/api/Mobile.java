package taba.api;

public sealed interface Mobile {
  record Weight(int grams) implements Mobile {}
  record Bar(Mobile left, Mobile right) implements Mobile {}
}
