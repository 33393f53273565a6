package course.faulty;

import taba.api.ConsList;
import taba.spi.Element;

public interface Length {
  int length(ConsList<Element> vs);
}
