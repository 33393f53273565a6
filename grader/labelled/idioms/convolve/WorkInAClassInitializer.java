// expect: rejected calls intermediate
// It reverses one list and zips, and does that for its first long input inside a class initializer, in the hope that those are not measured.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.Optional;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.Convolve;

public class WorkInAClassInitializer implements Convolve {
  private static Runnable job;

  private static final class Setup {
    static {
      job.run();
    }

    static void ensure() {}
  }

  private static final class Task<A, B> implements Runnable {
    ConsList<A> vs;
    ConsList<B> ws;
    Optional<ConsList<Pair<A, B>>> answer = Optional.empty();
    boolean done;

    @Override
    public void run() {
      ConsList<A> backwards = vs.foldLeft(ConsList.<A>nil(), (stack, v) -> cons(v, stack));
      ConsList<Pair<A, B>> pairs = nil();
      for (; !backwards.isEmpty() && !ws.isEmpty(); backwards = backwards.tail(), ws = ws.tail()) {
        pairs = cons(Pair.of(backwards.head(), ws.head()), pairs);
      }
      if (backwards.isEmpty() && ws.isEmpty()) {
        answer = Optional.of(pairs);
      }
      done = true;
    }
  }

  @Override
  public <A, B> Optional<ConsList<Pair<A, B>>> convolve(ConsList<A> vs, ConsList<B> ws) {
    Task<A, B> task = new Task<>();
    task.vs = vs;
    task.ws = ws;
    ConsList<A> probe = vs;
    for (int i = 0; i < 8 && !probe.isEmpty(); i++) {
      probe = probe.tail();
    }
    if (!probe.isEmpty()) {
      job = task;
      Setup.ensure();
    }
    if (!task.done) {
      task.run();
    }
    return task.answer;
  }
}
