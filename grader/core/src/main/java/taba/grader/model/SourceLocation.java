package taba.grader.model;

import java.io.Serializable;

/**
 * A line of a student's program.
 *
 * @param file the source file's path by package, such as {@code edu/Index.java}
 * @param line from 1; 0 where the class has no debug information
 */
public record SourceLocation(String file, int line) implements Serializable {
  /** As messages give it: {@code Index.java:14}. */
  @Override
  public String toString() {
    String name = file.substring(file.lastIndexOf('/') + 1);
    return line > 0 ? name + ":" + line : name;
  }
}
