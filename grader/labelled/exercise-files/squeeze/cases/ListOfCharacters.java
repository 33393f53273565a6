// expect: rejected intermediate
// It collects the characters in a list first.
import java.util.*;

public class ListOfCharacters implements Squeeze {
  public String squeeze(String s) {
    List<Character> kept = new ArrayList<>();
    for (int i = 0; i < s.length(); i++)
      if (i == 0 || s.charAt(i) != s.charAt(i - 1)) kept.add(s.charAt(i));
    var out = new StringBuilder();
    for (char c : kept) out.append(c);
    return out.toString();
  }
}
