package cps;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.CartesianBreadthFirst;

public class CartesianBreadthFirstK implements CartesianBreadthFirst {
  @Override
  public <A, B> ConsList<Pair<A, B>> cartesianBreadthFirst(ConsList<A> vs, ConsList<B> ws) {
    return new Diagonals<A, B, ConsList<Pair<A, B>>>() {
      @Override
      ConsList<Pair<A, B>> startDiagonal(ConsList<Pair<A, B>> later) {
        return later;
      }

      @Override
      ConsList<Pair<A, B>> add(A x, B y, ConsList<Pair<A, B>> acc) {
        return ConsList.cons(Pair.of(x, y), acc);
      }
    }.fold(vs, ws, ConsList.nil());
  }
}
