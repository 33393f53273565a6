package taba.grader.engine.slice;

/** How much a slice risks taking out. A slice that took out too much fails its trials. */
public enum Boldness {
  /** Also keeps each head() and tail() whose exception a handler might catch. */
  CAUTIOUS,

  NORMAL,

  /**
   * Also takes out a call whose value is only printed, even if it writes to a field or a container
   * of a kind that the answer reads. The analysis cannot tell two cursors of one class apart.
   */
  BOLD
}
