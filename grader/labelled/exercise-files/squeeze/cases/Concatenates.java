// expect: accepted
// Each return makes a longer string, and the last is the answer.
public class Concatenates implements Squeeze {
  public String squeeze(String s) {
    return from(s, 0);
  }

  private String from(String s, int i) {
    if (i == s.length()) return "";
    String rest = from(s, i + 1);
    return !rest.isEmpty() && rest.charAt(0) == s.charAt(i) ? rest : s.charAt(i) + rest;
  }
}
