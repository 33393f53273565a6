// expect: rejected accumulator
// It conses in a fold whose state is a one-element array.
import taba.api.ConsList;
import taba.exercises.Reverse;

public class AccumulatorInABox implements Reverse {
    @SuppressWarnings("unchecked")
    public <T> ConsList<T> reverse(ConsList<T> vs) {
        return (ConsList<T>) vs.foldLeft(new Object[] {ConsList.nil()}, (box, v) -> new Object[] {ConsList.cons(v, (ConsList<T>) box[0])})[0];
    }
}
