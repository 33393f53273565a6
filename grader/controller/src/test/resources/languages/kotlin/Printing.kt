import taba.api.ConsList
import taba.exercises.Reverse

class Printing : Reverse {
    override fun <T : Any> reverse(vs: ConsList<T>): ConsList<T> {
        println("reversing $vs")
        fun visit(rest: ConsList<T>): Pair<ConsList<T>, ConsList<T>> {
            if (rest.isEmpty) return vs to ConsList.nil()
            val (unread, reversed) = visit(rest.tail())
            return unread.tail() to ConsList.cons(unread.head(), reversed)
        }
        return visit(vs).second
    }
}
