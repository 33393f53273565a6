package course.faulty;

import taba.api.ConsList;
import taba.spi.Element;
import taba.spi.NonSolution;
import taba.spi.Rule;
import taba.spi.Solution;
import taba.spi.Style;

/** The programs are top-level classes because a nested one would bring its siblings along. */
final class Walks {
  private Walks() {}

  static int once(ConsList<Element> vs) {
    return vs.isEmpty() ? 0 : 1 + once(vs.tail());
  }

  static int twice(ConsList<Element> vs) {
    return (once(vs) + once(vs)) / 2;
  }
}

@Solution(section = "own", style = Style.DIRECT, calls = "n")
final class Truthful implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.once(vs);
  }
}

@Solution(section = "own", style = Style.TAFA, calls = "n")
final class OtherStyle implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.once(vs);
  }
}

@Solution(section = "own", style = Style.DIRECT, calls = "n + 1")
final class OneCallMore implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.once(vs);
  }
}

@Solution(section = "own", style = Style.DIRECT, calls = "max(n, 2)")
final class RightOnlyWhenLarge implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.once(vs);
  }
}

@Solution(section = "own", style = Style.DIRECT, calls = "2n", stopsEarly = true)
final class NotReallyEarly implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.once(vs);
  }
}

@NonSolution(section = "own", breaks = Rule.CALLS)
final class NoNonSolution implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.once(vs);
  }
}

@Solution(section = "own", style = Style.DIRECT, calls = "2n")
final class NoSolution implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.twice(vs);
  }
}

@NonSolution(section = "own", breaks = Rule.CALLS)
final class OneRuleShort implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.twice(vs);
  }
}

@Solution(section = "own", style = Style.DIRECT, calls = "n")
final class WrongAnswer implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.once(vs) + 1;
  }
}

final class Undeclared implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.once(vs);
  }
}

@Solution(section = "own", style = Style.DIRECT, calls = "n +")
final class BadFormula implements Length {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.once(vs);
  }
}

@Solution(section = "own", style = Style.DIRECT, calls = "n")
final class AgainstTheTheorem implements Disputed {
  @Override
  public int length(ConsList<Element> vs) {
    return Walks.once(vs);
  }
}
