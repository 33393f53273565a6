import taba.spi.*;

/** Replace each run of equal characters by one of them. */
public interface Squeeze {
  String squeeze(String text);

  @Solution
  class Builds implements Squeeze {
    public String squeeze(String text) {
      StringBuilder out = new StringBuilder();
      for (int i = 0; i < text.length(); i++)
        if (i == 0 || text.charAt(i) != text.charAt(i - 1)) out.append(text.charAt(i));
      return out.toString();
    }
  }
}
