// expect: rejected calls intermediate
// Each prefix is a copy of the one before, made by helpers that each call the next smaller one twice.
import static taba.api.ConsList.*;

import java.util.function.*;
import taba.api.*;
import taba.exercises.*;

public class AppendWrittenOut implements Prefixes {
  static <T> ConsList<T> s0(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : cons(p.head(), k.apply(p.tail()));
  }

  static <T> ConsList<T> s1(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : s0(p, a -> s0(a, k));
  }

  static <T> ConsList<T> s2(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : s1(p, a -> s1(a, k));
  }

  static <T> ConsList<T> s3(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : s2(p, a -> s2(a, k));
  }

  static <T> ConsList<T> s4(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : s3(p, a -> s3(a, k));
  }

  static <T> ConsList<T> s5(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : s4(p, a -> s4(a, k));
  }

  static <T> ConsList<T> s6(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : s5(p, a -> s5(a, k));
  }

  static <T> ConsList<T> s7(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : s6(p, a -> s6(a, k));
  }

  static <T> ConsList<T> s8(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : s7(p, a -> s7(a, k));
  }

  static <T> ConsList<T> s9(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : s8(p, a -> s8(a, k));
  }

  static <T> ConsList<T> s10(ConsList<T> p, UnaryOperator<ConsList<T>> k) {
    return p.isEmpty() ? k.apply(p) : s9(p, a -> s9(a, k));
  }

  public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
    return cons(nil(), go(vs, nil()));
  }

  <T> ConsList<ConsList<T>> go(ConsList<T> vs, ConsList<T> p) {
    if (vs.isEmpty()) return nil();
    ConsList<T> q = s10(p, e -> cons(vs.head(), nil()));
    return cons(q, go(vs.tail(), q));
  }
}
