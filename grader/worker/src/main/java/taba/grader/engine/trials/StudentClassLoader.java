package taba.grader.engine.trials;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.sandbox.GivenClasses;

/** The loader of one submission. It sees those classes, the API, the probes and the JDK only. */
final class StudentClassLoader extends ClassLoader {
  private static final String PROBES = "taba/grader/engine/probe/";

  /** A program's class files, by internal name. */
  interface Source {
    byte @Nullable [] classFile(String name);
  }

  /** The binary names of the student's classes that have been loaded. */
  final List<String> defined = new ArrayList<>();

  /**
   * Weak, because only a full collection frees a loader, and until then every minor one would copy
   * all that it holds. Whoever uses the loader must keep the source.
   */
  private final WeakReference<Source> source;

  private final GivenClasses given;
  private final ClassLoader givenLoader;

  StudentClassLoader(Source source, GivenClasses given, ClassLoader givenLoader) {
    super(getPlatformClassLoader());
    this.source = new WeakReference<>(source);
    this.given = given;
    this.givenLoader = givenLoader;
    // Turns assert off in student code, whatever flags the JVM was started with.
    clearAssertionStatus();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    String internal = name.replace('.', '/');
    if (given.contains(internal) || internal.startsWith(PROBES)) {
      return Class.forName(name, false, givenLoader);
    }
    byte[] bytes = Objects.requireNonNull(source.get()).classFile(internal);
    if (bytes == null) {
      return Class.forName(name, false, getParent());
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded == null) {
      loaded = defineClass(name, bytes, 0, bytes.length);
      defined.add(name);
    }
    return loaded;
  }
}
