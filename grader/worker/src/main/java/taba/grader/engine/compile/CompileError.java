package taba.grader.engine.compile;

/**
 * One of javac's errors.
 *
 * @param code javac's key for it, such as {@code compiler.err.cant.resolve}
 * @param line from 1; 0 if it has none
 * @param offset its position in the text; negative if it has none
 */
record CompileError(PendingSource source, String code, int line, long offset, String message) {
  /** Whether it says that something is not there, as it would if another file were left out. */
  boolean isAboutSomethingMissing() {
    return code.contains("cant.resolve")
        || code.contains("doesnt.exist")
        || code.contains("cant.access");
  }

  /** The offending line; empty if there is none. */
  String sourceLine() {
    return line < 1 ? "" : source.text().lines().skip(line - 1L).findFirst().orElse("").strip();
  }
}
