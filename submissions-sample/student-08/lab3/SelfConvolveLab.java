package lab3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import taba.api.ConsList;
import taba.api.Pair;
import taba.exercises.SelfConvolve;

public class SelfConvolveLab implements SelfConvolve {
  public static void main(String[] args) throws IOException {
    String[] words = Files.readString(Path.of(args[0])).split(" ");
    System.out.println(new SelfConvolveLab().selfConvolve(ConsList.of(words)));
    System.exit(0);
  }

  @Override
  public <T> ConsList<Pair<T, T>> selfConvolve(ConsList<T> vs) {
    return visit(vs, vs).second();
  }

  private static <T> Pair<ConsList<T>, ConsList<Pair<T, T>>> visit(ConsList<T> vs, ConsList<T> ws) {
    if (vs.isEmpty()) {
      return Pair.of(ws, ConsList.nil());
    }
    var back = visit(vs.tail(), ws);
    var pair = Pair.of(vs.head(), back.first().head());
    return Pair.of(back.first().tail(), ConsList.cons(pair, back.second()));
  }
}
