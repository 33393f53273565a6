package lab;

import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.IsSelfConvolution;

public class MyIsSelfConvolution implements IsSelfConvolution {
    @Override
    public <T> boolean isSelfConvolution(ConsList<Pair<T, T>> ps) {
        return match(ps, ps) != null;
    }

    /** Returns the part of the list not yet matched, or null after a mismatch. */
    private <T> ConsList<Pair<T, T>> match(ConsList<Pair<T, T>> ps, ConsList<Pair<T, T>> all) {
        if (ps.isEmpty()) {
            return all;
        }
        ConsList<Pair<T, T>> mirror = match(ps.tail(), all);
        if (mirror == null) {
            return null;
        }
        Pair<T, T> flipped = new Pair<>(ps.head().second(), ps.head().first());
        return flipped.equals(mirror.head()) ? mirror.tail() : null;
    }
}
