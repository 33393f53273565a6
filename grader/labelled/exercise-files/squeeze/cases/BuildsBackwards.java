// expect: accepted
// A builder is filled from the end and reversed.
public class BuildsBackwards implements Squeeze {
  public String squeeze(String s) {
    var out = new StringBuilder();
    for (int i = s.length() - 1; i >= 0; i--)
      if (i == 0 || s.charAt(i) != s.charAt(i - 1)) out.append(s.charAt(i));
    return out.reverse().toString();
  }
}
