package taba.grader.batch;

/** Receives the progress of grading a batch. */
public interface ProgressListener {

  /** This many submissions, at least one, have to be graded. */
  default void started(int count) {}

  /** One of them is done. Any thread may call this. */
  default void advanced() {}
}
