package taba.grader.support.notation;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import taba.api.DeBruijnTerm;
import taba.api.Mobile;
import taba.api.NamedTerm;

/** The API's trees keep the article's notation, which their toString writes: λx.f x and <5, 2>. */
final class ArticleNotation {
  private ArticleNotation() {}

  static boolean writes(Object value) {
    return value instanceof NamedTerm || value instanceof DeBruijnTerm || value instanceof Mobile;
  }

  /** Empty if the type has no notation of its own. */
  static Optional<Object> read(Class<?> type, InputScanner in) {
    if (type == NamedTerm.class) {
      return Optional.of(new TermReader(in).named());
    } else if (type == DeBruijnTerm.class) {
      return Optional.of(new TermReader(in).numbered());
    }
    return type == Mobile.class ? Optional.of(mobile(in)) : Optional.empty();
  }

  private static Mobile mobile(InputScanner in) {
    if (InputScanner.isDigit(in.peek())) {
      return new Mobile.Weight((int) in.number(0, Integer.MAX_VALUE));
    }
    in.expect('<', "a weight, or a bar such as <5, <2, 3>>");
    Mobile left = mobile(in);
    in.expect(',', "','");
    Mobile right = mobile(in);
    in.expect('>', "'>'");
    return new Mobile.Bar(left, right);
  }

  /** One node, without the part that a walk goes on to. */
  static String label(Object node, Function<@Nullable Object, String> show) {
    if (node instanceof NamedTerm.Lam lam) {
      return "λ" + lam.name();
    } else if (node instanceof NamedTerm.App app) {
      return "@ " + show.apply(app.argument());
    } else if (node instanceof DeBruijnTerm.Lam) {
      return "λ";
    } else if (node instanceof DeBruijnTerm.App app) {
      return "@ " + show.apply(app.argument());
    }
    return node instanceof Mobile.Bar ? "bar" : show.apply(node);
  }
}
