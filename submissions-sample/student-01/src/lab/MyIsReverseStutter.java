package lab;

import java.util.Objects;
import taba.api.ConsList;
import taba.exercises.IsReverseStutter;

public class MyIsReverseStutter implements IsReverseStutter {
    @Override
    public <T> boolean isReverseStutter(ConsList<T> vs, ConsList<T> ws) {
        ConsList<T> leftover = visit(ws, vs);
        return leftover != null && leftover.isEmpty();
    }

    private <T> ConsList<T> visit(ConsList<T> ws, ConsList<T> vs) {
        if (ws.isEmpty()) {
            return vs;
        }
        if (ws.tail().isEmpty() || !Objects.equals(ws.head(), ws.tail().head())) {
            return null;
        }
        ConsList<T> rest = visit(ws.tail().tail(), vs);
        if (rest == null || rest.isEmpty() || !Objects.equals(rest.head(), ws.head())) {
            return null;
        }
        return rest.tail();
    }
}
