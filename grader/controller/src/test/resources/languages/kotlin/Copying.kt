import taba.api.ConsList
import taba.exercises.Reverse

class Copying : Reverse {
    override fun <T : Any> reverse(vs: ConsList<T>): ConsList<T> {
        val copy = mutableListOf<T>()
        var rest = vs
        while (!rest.isEmpty) {
            copy.add(rest.head())
            rest = rest.tail()
        }
        return copy.fold(ConsList.nil()) { reversed, v -> ConsList.cons(v, reversed) }
    }
}
