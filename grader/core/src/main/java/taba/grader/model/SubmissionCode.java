package taba.grader.model;

import java.io.Serializable;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A submission's program, with all packaging removed. Where a class is there both ways, the class
 * file is graded and the source is only shown.
 *
 * @param classes class files by internal name, such as {@code edu/Index$1}
 * @param sources Java sources, decoded and with \n line ends, by their path in the submission
 * @param encodings the name of the charset in which each source was read, by its path
 */
public record SubmissionCode(
    SortedMap<String, byte[]> classes,
    SortedMap<String, String> sources,
    SortedMap<String, String> encodings)
    implements Serializable {
  /** Code whose sources, if it has any, were never bytes. */
  public SubmissionCode(SortedMap<String, byte[]> classes, SortedMap<String, String> sources) {
    this(classes, sources, new TreeMap<>());
  }
}
