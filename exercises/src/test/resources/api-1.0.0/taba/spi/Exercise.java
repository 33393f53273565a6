package taba.spi;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;

public interface Exercise<S> {
  String id();
  String title();
  String section();
  Class<S> type();
  String statement();
  String hint();
  S theorem();
  Formula budget();
  List<Input> examples();
  List<Input> smallInputs();
  Arbitrary<Input> inputs();
  List<Shape> shapes();
  default int size() { throw null; }
  default Set<Rule> rules() { throw null; }
}
