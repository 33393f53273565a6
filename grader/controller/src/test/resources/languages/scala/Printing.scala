import taba.api.ConsList
import taba.exercises.Reverse

class Printing extends Reverse {
  override def reverse[T](vs: ConsList[T]): ConsList[T] = {
    println(s"reversing $vs")
    def visit(rest: ConsList[T]): (ConsList[T], ConsList[T]) =
      if (rest.isEmpty) (vs, ConsList.nil[T]())
      else {
        val (unread, reversed) = visit(rest.tail)
        (unread.tail, ConsList.cons(unread.head, reversed))
      }
    visit(vs)._2
  }
}
