package taba.grader.report.html;

import com.samskivert.mustache.Mustache;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values that a template names. Records would do, but reading them by reflection costs more in
 * a fresh JVM than drawing the page.
 */
final class View implements Mustache.CustomContext {
  private final Map<String, Object> values = new HashMap<>();

  /** A section is left out if its value is null, false, or an empty text or list. */
  View with(String name, @Nullable Object value) {
    values.put(name, value == null ? "" : value);
    return this;
  }

  @Override
  public @Nullable Object get(String name) {
    return values.get(name);
  }
}
