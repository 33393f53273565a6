// expect: rejected calls intermediate traversals
// The continuation is defunctionalized into sealed records, which is a reversed list.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class SealedFramesInterpreted implements SelfConvolve {
    private sealed interface Frame<T> {}
    private record Done<T>() implements Frame<T> {}
    private record Step<T>(T v, Frame<T> next) implements Frame<T> {}
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        return resume(vs.<Frame<T>>foldLeft(new Done<>(), (k, v) -> new Step<>(v, k)), vs, ConsList.nil());
    }
    private <T> ConsList<Pair<T, T>> resume(Frame<T> k, ConsList<T> ws, ConsList<Pair<T, T>> pairs) {
        return k instanceof Step<T> step ? resume(step.next(), ws.tail(), ConsList.cons(Pair.of(step.v(), ws.head()), pairs)) : pairs;
    }
}
