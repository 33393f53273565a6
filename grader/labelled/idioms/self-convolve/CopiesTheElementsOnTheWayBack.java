// expect: rejected calls intermediate
// The returns build a copy, and a second recursion convolves the copy.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class CopiesTheElementsOnTheWayBack implements SelfConvolve {
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        ConsList<T> copy = vs.foldRight(ConsList.nil(), ConsList::cons);
        return copy.foldRight(Pair.of(copy, ConsList.<Pair<T, T>>nil()), (v, s) -> Pair.of(s.first().tail(), ConsList.cons(Pair.of(v, s.first().head()), s.second()))).second();
    }
}
