package taba.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;

/**
 * How a built-in exercise is taught, as {@code lessons.properties} says.
 *
 * @param question the first hint, for students to ask themselves
 * @param helper the last hint: a helper's signature, and what it returns
 */
record Lesson(int level, Optional<String> preparedBy, String question, String helper) {
  private static final Properties LESSONS = load();

  static Lesson of(String id) {
    return new Lesson(
        Integer.parseInt(required(id + ".level")),
        Optional.ofNullable(LESSONS.getProperty(id + ".preparedBy")),
        required(id + ".question"),
        required(id + ".helper"));
  }

  private static String required(String key) {
    return requireNonNull(LESSONS.getProperty(key), key);
  }

  private static Properties load() {
    try (InputStream in = requireNonNull(Lesson.class.getResourceAsStream("lessons.properties"))) {
      Properties lessons = new Properties();
      lessons.load(new InputStreamReader(in, UTF_8));
      return lessons;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
