// expect: accepted
// One loop finds the last cell; the list's text is split and shortened with a regular expression only to be printed.
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.FirstAndLast;

public class AbbreviatesForTheConsole implements FirstAndLast {
  private static String abbreviate(Object value) {
    String text = String.valueOf(value);
    String[] words = text.replaceAll("^\\[|\\]$", "").split(", ");
    if (words.length <= 6) {
      return text;
    }
    List<String> shown = new ArrayList<>(Arrays.asList(words));
    shown.subList(3, words.length - 3).clear();
    shown.add(3, "(" + (words.length - 6) + " more)");
    return shown.toString();
  }

  private static <R> R traced(String name, Object argument, Supplier<R> body) {
    System.out.println(name + "(" + abbreviate(argument) + ")");
    R result = body.get();
    System.out.println("  = " + abbreviate(result));
    return result;
  }

  @Override
  public <T> Optional<Pair<T, T>> firstAndLast(ConsList<T> vs) {
    return traced(
        "firstAndLast",
        vs,
        () -> {
          if (vs.isEmpty()) {
            return Optional.empty();
          }
          T last = vs.head();
          for (ConsList<T> rest = vs.tail(); !rest.isEmpty(); rest = rest.tail()) {
            last = rest.head();
          }
          return Optional.of(Pair.of(vs.head(), last));
        });
  }
}
