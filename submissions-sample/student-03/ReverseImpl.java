import taba.api.ConsList;
import taba.exercises.Reverse;

public class ReverseImpl implements Reverse {
    @Override
    public <T> ConsList<T> reverse(ConsList<T> vs) {
        ConsList<T> result = ConsList.nil();
        while (!vs.isEmpty()) {
            result = ConsList.cons(vs.head(), result);
            vs = vs.tail();
        }
        return result;
    }
}
