package hw6;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.ConvolvePrefixes;

public class ConvolvePrefixesSolution implements ConvolvePrefixes {

    private static final class Zipper<A, B> {
        private ConsList<B> cursor;

        Zipper(ConsList<B> start) {
            this.cursor = start;
        }

        private B next() {
            B element = cursor.head();
            cursor = cursor.tail();
            return element;
        }

        ConsList<Pair<A, B>> zip(ConsList<A> vs, ConsList<B> limit) {
            if (vs.isEmpty() || limit.isEmpty()) {
                return ConsList.nil();
            }
            ConsList<Pair<A, B>> later = zip(vs.tail(), limit.tail());
            return ConsList.cons(new Pair<>(vs.head(), next()), later);
        }
    }

    @Override
    public <A, B> ConsList<Pair<A, B>> convolvePrefixes(ConsList<A> vs, ConsList<B> ws) {
        return new Zipper<A, B>(ws).zip(vs, ws);
    }
}
