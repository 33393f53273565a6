package lab;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Deconvolve;

public class MyDeconvolve implements Deconvolve {
    @Override
    public <A, B> Pair<ConsList<A>, ConsList<B>> deconvolve(ConsList<Pair<A, B>> ps) {
        return split(ps, ConsList.nil());
    }

    private <A, B> Pair<ConsList<A>, ConsList<B>> split(ConsList<Pair<A, B>> ps, ConsList<B> ys) {
        if (ps.isEmpty()) {
            return new Pair<>(ConsList.nil(), ys);
        }
        Pair<A, B> pair = ps.head();
        Pair<ConsList<A>, ConsList<B>> rest = split(ps.tail(), ConsList.cons(pair.second(), ys));
        return new Pair<>(ConsList.cons(pair.first(), rest.first()), rest.second());
    }
}
