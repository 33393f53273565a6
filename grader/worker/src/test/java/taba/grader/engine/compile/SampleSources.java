package taba.grader.engine.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.model.SubmissionCode;
import taba.grader.protocol.WorkerReply.Compiled;

/** Small sources, and their class files, for the tests of compiling and unpacking. */
public final class SampleSources {
  public static final String REVERSE = "taba/exercises/Reverse";
  public static final String PALINDROME = "taba/exercises/Palindrome";

  private SampleSources() {}

  /** A class in the package {@code edu} whose answer, on line 6, is this expression. */
  public static String reverse(String name, String answer) {
    return """
        package edu;
        import taba.api.ConsList;
        import taba.exercises.Reverse;
        public class %s implements Reverse {
          public <T> ConsList<T> reverse(ConsList<T> vs) {
            return %s;
          }
        }
        """
        .formatted(name, answer);
  }

  /** The API and two exercises. */
  public static SortedMap<String, byte[]> visible() {
    SortedMap<String, byte[]> visible = TrustedClassFiles.api();
    for (String name : List.of(REVERSE, PALINDROME)) {
      try (InputStream in = SampleSources.class.getResourceAsStream("/" + name + ".class")) {
        visible.put(name, in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return visible;
  }

  public static Compiled compile(Map<String, byte[]> classes, Map<String, String> sources) {
    SubmissionCode code = new SubmissionCode(new TreeMap<>(classes), new TreeMap<>(sources));
    return compile(code);
  }

  public static Compiled compile(SubmissionCode code) {
    return new SourceCompiler(code, visible()).compile();
  }

  public static Compiled compile(Map<String, String> sources) {
    return compile(Map.of(), sources);
  }
}
