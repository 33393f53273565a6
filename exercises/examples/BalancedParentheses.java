import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import taba.spi.*;

/**
 * Do the parentheses of a text match?
 *
 * <p>Each "(" needs a ")" after it, and each ")" a "(" before it. Other characters do not matter.
 *
 * @hint You need not store the open parentheses. What is all that you must know of them?
 */
public interface BalancedParentheses {
  boolean isBalanced(String text);

  static List<Input> examples() {
    return List.of(Input.of("(a)b"), Input.of(")("), Input.of("(()"), Input.of(""));
  }

  /** Chance seldom balances a text, so this makes one that is, and sometimes spoils it. */
  static Input generate(int size, Random random) {
    char[] text = new char[size];
    int open = 0;
    for (int i = 0; i < size; i++) {
      int left = size - i;
      if (open < left - 1 && random.nextInt(3) > 0 && 2 * i < size) {
        text[i] = '(';
        open++;
      } else if (open > 0 && (open == left || random.nextBoolean())) {
        text[i] = ')';
        open--;
      } else {
        text[i] = 'x';
      }
    }
    if (size > 0 && random.nextInt(3) == 0) text[random.nextInt(size)] = random.nextBoolean() ? '(' : ')';
    return Input.of(new String(text));
  }

  @Solution
  class CountsTheOpenOnes implements BalancedParentheses {
    public boolean isBalanced(String text) {
      int open = 0;
      boolean closedTooEarly = false;
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) == '(') open++;
        if (text.charAt(i) == ')') open--;
        closedTooEarly |= open < 0;
      }
      return open == 0 && !closedTooEarly;
    }
  }

  @NonSolution
  class KeepsAStack implements BalancedParentheses {
    public boolean isBalanced(String text) {
      Deque<Character> open = new ArrayDeque<>();
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) == '(') open.push('(');
        if (text.charAt(i) == ')' && open.poll() == null) return false;
      }
      return open.isEmpty();
    }
  }
}
