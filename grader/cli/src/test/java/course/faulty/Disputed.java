package course.faulty;

import taba.api.ConsList;
import taba.spi.Element;

public interface Disputed {
  int length(ConsList<Element> vs);
}
