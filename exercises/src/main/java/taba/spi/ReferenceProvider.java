package taba.spi;

import java.util.List;

/** A source of reference programs, found by {@link java.util.ServiceLoader}. */
public interface ReferenceProvider {
  /**
   * Classes that each implement one exercise's interface and are marked {@link Solution} or {@link
   * NonSolution}. An exercise's first solution gives the expected answers and the figures that a
   * student's are compared with.
   */
  List<Class<?>> references();
}
