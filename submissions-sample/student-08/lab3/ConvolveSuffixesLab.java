package lab3;

import java.util.concurrent.atomic.AtomicReference;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolveSuffixes;

public class ConvolveSuffixesLab implements ConvolveSuffixes {
    @Override
    public <A, B> ConsList<Pair<A, B>> convolveSuffixes(ConsList<A> vs, ConsList<B> ws) {
        return go(vs, ws, new AtomicReference<>(ws));
    }

    private <A, B> ConsList<Pair<A, B>> go(
            ConsList<A> vs, ConsList<B> ahead, AtomicReference<ConsList<B>> cursor) {
        if (vs.isEmpty()) {
            if (ahead.isEmpty()) {
                return ConsList.nil();
            }
            cursor.set(cursor.get().tail());
            return go(vs, ahead.tail(), cursor);
        }
        ConsList<Pair<A, B>> pairs = go(vs.tail(), ahead.isEmpty() ? ahead : ahead.tail(), cursor);
        if (cursor.get().isEmpty()) {
            return pairs;
        }
        B w = cursor.getAndUpdate(ConsList::tail).head();
        return ConsList.cons(Pair.of(vs.head(), w), pairs);
    }
}
