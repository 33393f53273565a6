// expect: accepted
// An object for each call keeps its element in a field and makes the next one; nothing links them.
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class CaptureOfParentFrame implements SelfConvolve {
    public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
        class Visit {
            final ConsList<T> here;
            ConsList<T> back;
            Visit(ConsList<T> here) { this.here = here; }
            ConsList<Pair<T, T>> run() {
                if (here.isEmpty()) {
                    back = vs;
                    return ConsList.nil();
                }
                Visit next = new Visit(here.tail());
                ConsList<Pair<T, T>> pairs = next.run();
                back = next.back.tail();
                return ConsList.cons(Pair.of(here.head(), next.back.head()), pairs);
            }
        }
        return new Visit(vs).run();
    }
}
