package taba.grader.run;

/** Is told how the grading of a class goes. */
public interface Watcher {
  /** Nobody is watching. */
  Watcher NONE = new Watcher() {};

  /** This many submissions, at least one, have to be graded. */
  default void started(int count) {}

  /** One of them is done. Any thread may call this. */
  default void advanced() {}
}
