// expect: wrong
// It drops a character that came at any time before.
public class DropsEveryRepeat implements Squeeze {
  public String squeeze(String s) {
    String out = "";
    for (int i = 0; i < s.length(); i++) if (out.indexOf(s.charAt(i)) < 0) out += s.charAt(i);
    return out;
  }
}
