package taba.grader.assignment.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import taba.derive.DerivedExercise;
import taba.derive.ExerciseText;

/**
 * What the JAR that is compiled from an exercise file holds besides its classes and its source.
 *
 * @param declaredAt the file's name and the line of the interface, for messages
 * @param type the binary name of the interface
 * @param references the binary names of the solutions and non-solutions, in the file's order
 */
public record ExerciseDescriptor(
    String declaredAt, String type, ExerciseText text, List<String> references) {
  /** Its path in the JAR. */
  public static final String ENTRY = "META-INF/taba/exercise.properties";

  public static ExerciseDescriptor read(InputStream in) throws IOException {
    Properties properties = new Properties();
    properties.load(new InputStreamReader(in, UTF_8));
    return new ExerciseDescriptor(
        properties.getProperty("declaredAt", ""),
        properties.getProperty("type", ""),
        new ExerciseText(
            properties.getProperty("title", ""),
            properties.getProperty("statement", ""),
            numbered(properties, "hint")),
        numbered(properties, "reference"));
  }

  private static List<String> numbered(Properties properties, String key) {
    List<String> values = new ArrayList<>();
    while (properties.containsKey(key + values.size())) {
      values.add(properties.getProperty(key + values.size()));
    }
    return values;
  }

  /** The entry's content. It has no date, so an unchanged file gives an unchanged JAR. */
  public byte[] bytes() throws IOException {
    Properties properties = new Properties();
    properties.setProperty("declaredAt", declaredAt);
    properties.setProperty("type", type);
    properties.setProperty("title", text.title());
    properties.setProperty("statement", text.statement());
    for (int i = 0; i < text.hints().size(); i++) {
      properties.setProperty("hint" + i, text.hints().get(i));
    }
    for (int i = 0; i < references.size(); i++) {
      properties.setProperty("reference" + i, references.get(i));
    }
    StringWriter stored = new StringWriter();
    properties.store(stored, null);
    return stored
        .toString()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(joining("\n"))
        .getBytes(UTF_8);
  }

  /** The exercise, with its classes from this loader. */
  public DerivedExercise<?> load(ClassLoader loader) throws ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    for (String reference : references) {
      classes.add(loader.loadClass(reference));
    }
    return DerivedExercise.of(loader.loadClass(type), text, classes);
  }
}
