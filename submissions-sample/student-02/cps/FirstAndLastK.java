package cps;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class FirstAndLastK implements FirstAndLast {
    @Override
    public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
        if (vs.isEmpty()) {
            return Optional.empty();
        }
        ConsList<T> current = vs;
        while (!current.tail().isEmpty()) {
            current = current.tail();
        }
        return Optional.of(new Pair<>(vs.head(), current.head()));
    }
}
