package taba.api;

public sealed interface DeBruijnTerm {
  record Var(int number) implements DeBruijnTerm {}
  record Lam(DeBruijnTerm body) implements DeBruijnTerm {}
  record App(DeBruijnTerm function, DeBruijnTerm argument) implements DeBruijnTerm {}
  record Exp(int id) implements DeBruijnTerm {}
}
