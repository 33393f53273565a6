// expect: accepted
// The continuation is a bound method reference of a builder that is itself a function.
import java.util.function.Function;
import java.util.function.UnaryOperator;
import taba.api.ConsList;
import taba.exercises.Prefixes;

public class BoundMethodReferences implements Prefixes {
    private static <T> UnaryOperator<ConsList<T>> after(UnaryOperator<ConsList<T>> k, T v) {
        Function<ConsList<T>, ConsList<T>> composed = k.compose(rest -> ConsList.cons(v, rest));
        return composed::apply;
    }
    public <T> ConsList<ConsList<T>> prefixes(ConsList<T> vs) {
        return ConsList.cons(ConsList.nil(), visit(vs, UnaryOperator.identity()));
    }
    private <T> ConsList<ConsList<T>> visit(ConsList<T> vs, UnaryOperator<ConsList<T>> k) {
        if (vs.isEmpty()) return ConsList.nil();
        UnaryOperator<ConsList<T>> longer = after(k, vs.head());
        return ConsList.cons(longer.apply(ConsList.nil()), visit(vs.tail(), longer));
    }
}
