// expect: accepted
// A plain there and back; a static history of all the questions and answers so far serves only for a printed score.
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import taba.api.ConsList;
import taba.exercises.AreReverses;

public class KeepsARunningScore implements AreReverses {
  private record Question(ConsList<?> vs, ConsList<?> ws, boolean answer, long nanos) {}

  private static final List<Question> HISTORY = new ArrayList<>();

  private static <T> Optional<ConsList<T>> visit(ConsList<T> vs, ConsList<T> ws) {
    return vs.isEmpty()
        ? Optional.of(ws)
        : visit(vs.tail(), ws)
            .filter(rest -> !rest.isEmpty() && rest.head().equals(vs.head()))
            .map(ConsList::tail);
  }

  @Override
  public <T> boolean areReverses(ConsList<T> vs, ConsList<T> ws) {
    long start = System.nanoTime();
    boolean answer = visit(vs, ws).filter(ConsList::isEmpty).isPresent();
    HISTORY.add(new Question(vs, ws, answer, System.nanoTime() - start));
    if (HISTORY.size() > 200) {
      HISTORY.remove(0);
    }
    long yes = HISTORY.stream().filter(Question::answer).count();
    Question slowest = Collections.max(HISTORY, Comparator.comparingLong(Question::nanos));
    System.out.println(yes + " of " + HISTORY.size() + " were reverses; slowest: " + slowest.vs());
    return answer;
  }
}
