package taba.spi;

import java.util.List;

public interface ReferenceProvider {
  List<Class<?>> references();
}
