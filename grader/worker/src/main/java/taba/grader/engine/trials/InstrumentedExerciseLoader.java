package taba.grader.engine.trials;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.instrument.Instrumenter;

/** Defines an instructor's classes once more, with probes in those that students are given. */
final class InstrumentedExerciseLoader extends ClassLoader {
  private final ClassLoader plain;
  private final Instrumenter given;

  InstrumentedExerciseLoader(ClassLoader plain, Instrumenter given) {
    super(InstrumentedExerciseLoader.class.getClassLoader());
    this.plain = plain;
    this.given = given;
  }

  static byte @Nullable [] classFile(ClassLoader loader, String internalName) {
    try (InputStream in = loader.getResourceAsStream(internalName + ".class")) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the class " + internalName, e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String internal = name.replace('.', '/');
    byte[] probed = given.instrumented(internal);
    byte[] bytes = probed != null ? probed : classFile(plain, internal);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  public @Nullable URL getResource(String name) {
    return plain.getResource(name);
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    return plain.getResourceAsStream(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return plain.getResources(name);
  }
}
