import taba.api.ConsList
import taba.exercises.Reverse

class Copying extends Reverse {
  override def reverse[T](vs: ConsList[T]): ConsList[T] = {
    def copy(rest: ConsList[T]): List[T] = if (rest.isEmpty) Nil else rest.head :: copy(rest.tail)
    copy(vs).foldLeft(ConsList.nil[T]())((reversed, v) => ConsList.cons(v, reversed))
  }
}
