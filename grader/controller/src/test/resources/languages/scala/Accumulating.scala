import taba.api.ConsList
import taba.exercises.Reverse

class Accumulating extends Reverse {
  override def reverse[T](vs: ConsList[T]): ConsList[T] = {
    def onto(rest: ConsList[T], done: ConsList[T]): ConsList[T] =
      if (rest.isEmpty) done else onto(rest.tail, ConsList.cons(rest.head, done))
    onto(onto(onto(vs, ConsList.nil[T]()), ConsList.nil[T]()), ConsList.nil[T]())
  }
}
