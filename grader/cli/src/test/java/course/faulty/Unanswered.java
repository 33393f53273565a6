package course.faulty;

import taba.api.ConsList;
import taba.spi.Element;

public interface Unanswered {
  int zero(ConsList<Element> vs);
}
