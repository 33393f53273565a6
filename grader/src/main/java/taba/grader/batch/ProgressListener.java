package taba.grader.batch;

/** Is told how the grading of a class goes. */
public interface ProgressListener {
  /** Nobody is watching. */
  ProgressListener NONE = new ProgressListener() {};

  /** This many submissions, at least one, have to be graded. */
  default void started(int count) {}

  /** One of them is done. Any thread may call this. */
  default void advanced() {}
}
