// expect: accepted
// foldRight ignores its element and conses what a cursor in an array points at.
import taba.api.ConsList;
import taba.exercises.Reverse;

public class FoldRightWithOuterCursor implements Reverse {
    @SuppressWarnings("unchecked")
    public <T> ConsList<T> reverse(ConsList<T> vs) {
        ConsList<T>[] cursor = new ConsList[] {vs};
        return vs.foldRight(ConsList.nil(), (ignored, result) -> {
            T v = cursor[0].head();
            cursor[0] = cursor[0].tail();
            return ConsList.cons(v, result);
        });
    }
}
