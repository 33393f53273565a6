package lab3;

import taba.api.ConsList;
import taba.exercises.Reverse;

public class ReverseLab implements Reverse {
  @Override
  public <T> ConsList<T> reverse(ConsList<T> vs) {
    return vs.foldLeft(ConsList.<T>nil(), (soFar, v) -> ConsList.cons(v, soFar));
  }
}
