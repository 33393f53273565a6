// expect: accepted
// An array of characters becomes the answer.
public class FillsCharacters implements Squeeze {
  public String squeeze(String s) {
    char[] out = new char[s.length()];
    int n = 0;
    for (int i = 0; i < s.length(); i++)
      if (n == 0 || out[n - 1] != s.charAt(i)) out[n++] = s.charAt(i);
    return new String(out, 0, n);
  }
}
