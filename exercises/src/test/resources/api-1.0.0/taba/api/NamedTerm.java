package taba.api;

public sealed interface NamedTerm {
  record Var(String name) implements NamedTerm {}
  record Lam(String name, NamedTerm body) implements NamedTerm {}
  record App(NamedTerm function, NamedTerm argument) implements NamedTerm {}
  record Exp(int id) implements NamedTerm {}
}
