package cps;

import taba.api.ConsList;
import taba.exercises.Prefixes;

public class PrefixesK implements Prefixes {

    interface Builder<T> {
        ConsList<T> endWith(ConsList<T> ending);
    }

    @Override
    public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
        return ConsList.cons(ConsList.nil(), collect(vs, new Builder<T>() {
            @Override
            public ConsList<T> endWith(ConsList<T> ending) {
                return ending;
            }
        }));
    }

    private <T> ConsList<ConsList<T>> collect(final ConsList<T> vs, final Builder<T> builder) {
        if (vs.isEmpty()) {
            return ConsList.nil();
        }
        ConsList<T> prefix = builder.endWith(ConsList.cons(vs.head(), ConsList.nil()));
        return ConsList.cons(prefix, collect(vs.tail(), new Builder<T>() {
            @Override
            public ConsList<T> endWith(ConsList<T> ending) {
                return builder.endWith(ConsList.cons(vs.head(), ending));
            }
        }));
    }
}
