import java.util.*;
import net.jqwik.api.constraints.*;
import taba.spi.*;

// Exercises on arrays, strings and numbers. In each, the classes without @Solution give wrong answers.

interface BinarySearch {
  boolean contains(@Ordered int[] sorted, int key);

  @Solution
  class Halving implements BinarySearch {
    public boolean contains(int[] sorted, int key) { return within(sorted, key, 0, sorted.length); }
    boolean within(int[] sorted, int key, int from, int to) {
      if (from >= to) return false;
      int middle = (from + to) / 2;
      return sorted[middle] == key || (sorted[middle] < key ? within(sorted, key, middle + 1, to) : within(sorted, key, from, middle));
    }
  }
  class MissesTheLast extends Halving { public boolean contains(int[] sorted, int key) { return within(sorted, key, 0, sorted.length - 1); } }
  class ChecksOnlyBounds implements BinarySearch {
    public boolean contains(int[] sorted, int key) { return sorted.length > 0 && sorted[0] <= key && key <= sorted[sorted.length - 1]; }
  }
}

@Allow(Rule.MUTATION)
@Budget("n")
interface ReverseArray {
  void reverse(char[] letters);

  @Solution
  class Swaps implements ReverseArray {
    public void reverse(char[] letters) { for (int i = 0; i < letters.length / 2; i++) swap(letters, i); }
    void swap(char[] letters, int i) {
      char first = letters[i];
      letters[i] = letters[letters.length - 1 - i];
      letters[letters.length - 1 - i] = first;
    }
  }
  class StopsAt300 extends Swaps { void swap(char[] letters, int i) { if (i < 300) super.swap(letters, i); } }
}

interface Mean {
  double mean(double[] values, boolean[] counted);

  static boolean requires(double[] values, boolean[] counted) { return values.length == counted.length && counted[0]; }

  @Solution
  class Sums implements Mean {
    public double mean(double[] values, boolean[] counted) {
      double sum = 0;
      int count = 0;
      for (int i = 0; i < values.length; i++) if (counted[i]) { sum += values[i]; count++; }
      return sum / count;
    }
  }
  class CountsAll implements Mean {
    public double mean(double[] values, boolean[] counted) { return Arrays.stream(values).average().orElseThrow(); }
  }
}

interface IsSubsequence {
  boolean occurs(String text, String part);

  @Solution
  class Greedy implements IsSubsequence {
    public boolean occurs(String text, String part) {
      int found = 0;
      for (int i = 0; i < text.length() && found < part.length(); i++) if (text.charAt(i) == part.charAt(found)) found++;
      return found == part.length();
    }
  }
  class Contiguous implements IsSubsequence { public boolean occurs(String text, String part) { return text.contains(part); } }
  class IgnoresCase extends Greedy {
    public boolean occurs(String text, String part) { return super.occurs(text.toLowerCase(Locale.ROOT), part.toLowerCase(Locale.ROOT)); }
  }
}

interface CountHi {
  String STATEMENT = "Count the places where \"hi\" occurs, but not after an 'x'.";

  int count(String text);

  @Solution
  class Scans implements CountHi {
    public int count(String text) {
      if (text.length() < 2) return 0;
      return text.startsWith("xhi") ? count(text.substring(3)) : (text.startsWith("hi") ? 1 : 0) + count(text.substring(1));
    }
  }
  class IgnoresTheX implements CountHi { public int count(String text) { return text.split("hi", -1).length - 1; } }
}

interface NestingDepth {
  int depth(String brackets);

  static boolean requires(String brackets) {
    int open = 0;
    for (char c : brackets.toCharArray()) if ((open += c == '<' ? 1 : c == '>' ? -1 : -1_000_000) < 0) return false;
    return open == 0;
  }

  static Input generate(int size, Random random) {
    StringBuilder text = new StringBuilder();
    while (text.length() + 1 < size) text.insert(random.nextInt(text.length() + 1), "<>");
    return Input.of(text.toString());
  }

  static List<Input> examples() { return List.of(Input.of("<<>>")); }

  @Solution
  class Counts implements NestingDepth {
    public int depth(String brackets) {
      int open = 0, most = 0;
      for (char c : brackets.toCharArray()) most = Math.max(most, open += c == '<' ? 1 : -1);
      return most;
    }
  }
  class FirstRun implements NestingDepth { public int depth(String brackets) { return Math.max(0, brackets.indexOf('>')); } }
}

interface DigitSum {
  int digitSum(@IntRange(min = -1_000_000, max = 1_000_000_000) int number);

  @Solution
  class Recursive implements DigitSum {
    public int digitSum(int number) { return number == 0 ? 0 : Math.abs(number % 10) + digitSum(number / 10); }
  }
  class KeepsTheSign implements DigitSum { public int digitSum(int number) { return number == 0 ? 0 : number % 10 + digitSum(number / 10); } }
  class SixDigits implements DigitSum { public int digitSum(int number) { return new Recursive().digitSum(number % 1_000_000); } }
}

interface Triangle {
  long triangle(int rows);

  @Solution
  class Recursive implements Triangle { public long triangle(int rows) { return rows == 0 ? 0 : rows + triangle(rows - 1); } }
  class InAShort extends Recursive { public long triangle(int rows) { return (short) super.triangle(rows); } }
}

interface AreBalanced {
  boolean areBalanced(String text);

  @Solution
  class Erases implements AreBalanced {
    public boolean areBalanced(String text) {
      String rest = text.replace("()", "").replace("[]", "").replace("{}", "");
      return rest.isEmpty() || !rest.equals(text) && areBalanced(rest);
    }
  }
  class NoNesting implements AreBalanced { public boolean areBalanced(String text) { return text.matches("(\\(\\)|\\[]|\\{})*+"); } }
  class OneKind extends Erases { public boolean areBalanced(String text) { return !text.contains("{") && super.areBalanced(text); } }
}
