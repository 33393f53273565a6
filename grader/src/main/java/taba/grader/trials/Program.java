package taba.grader.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.instrument.ClassOutline;
import taba.grader.instrument.Instrumenter;
import taba.grader.outline.ClassFile;
import taba.grader.outline.ThisJava;
import taba.grader.recording.Sites;

/** One submission's classes, instrumented once and loaded afresh as often as needed. */
public final class Program {
  private final Map<String, byte[]> classes;
  private final Set<String> given;
  private final ClassLoader givenLoader;
  private final Sites sites;
  private final Instrumenter instrumenter;

  /** The given classes, by internal name, are all that the program sees of their loader. */
  public Program(
      Map<String, byte[]> classes, InstrumentedApi api, Set<String> given, ClassLoader loader) {
    this.classes = classes;
    this.given = given;
    this.givenLoader = loader;
    this.sites = api.sites();
    this.instrumenter = Instrumenter.ofStudent(classes, given, sites);
  }

  public Sites sites() {
    return sites;
  }

  public List<ClassOutline> outlines() {
    return List.copyOf(instrumenter.outlines());
  }

  /** The classes that are not abstract and implement the interface, by name. */
  public List<ClassOutline> implementing(Class<?> type) {
    String name = type.getName().replace('.', '/');
    List<ClassOutline> found = new ArrayList<>();
    for (ClassOutline outline : instrumenter.outlines()) {
      if (outline.isConcrete() && instrumenter.isSubtype(outline, name)) {
        found.add(outline);
      }
    }
    return found;
  }

  /** The newest Java release that any of the classes was built for. */
  public int release() {
    return classes.values().stream().mapToInt(ClassFile::release).max().orElse(0);
  }

  @Nullable ClassOutline outline(String binaryName) {
    return instrumenter.outline(binaryName.replace('.', '/'));
  }

  ClassLoader freshLoader() {
    return new StudentLoader(instrumenter::instrumented, given, givenLoader);
  }

  /**
   * Whether the JVM accepts every class as the student made it. If it does and refuses ours, the
   * fault is the instrumenter's. Linking a class runs none of its code.
   */
  boolean verifiesUninstrumented() {
    ClassLoader loader =
        new StudentLoader(
            name -> {
              byte[] bytes = instrumenter.outline(name) == null ? null : classes.get(name);
              return bytes == null ? null : ThisJava.loadable(bytes);
            },
            given,
            givenLoader);
    for (ClassOutline outline : instrumenter.outlines()) {
      try {
        var unused = Class.forName(outline.binaryName(), false, loader).getDeclaredConstructors();
      } catch (VerifyError | ClassFormatError e) {
        return false;
      } catch (ClassNotFoundException | LinkageError e) {
        // A class that needs a missing one, such as a leftover test, shows nothing either way.
      }
    }
    return true;
  }
}
