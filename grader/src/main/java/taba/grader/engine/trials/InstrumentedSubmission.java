package taba.grader.engine.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.instrument.Instrumenter;
import taba.grader.engine.recording.SiteTable;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.RunningJdk;

/** One submission's classes, instrumented once and loaded afresh as often as needed. */
public final class InstrumentedSubmission {
  private final Map<String, byte[]> classes;
  private final Set<String> given;
  private final ClassLoader givenLoader;
  private final SiteTable sites;
  private final Instrumenter instrumenter;

  /** The given classes, by internal name, are all that the program sees of their loader. */
  public InstrumentedSubmission(
      Map<String, byte[]> classes, InstrumentedApi api, Set<String> given, ClassLoader loader) {
    this.classes = classes;
    this.given = given;
    this.givenLoader = loader;
    this.sites = api.sites();
    this.instrumenter = Instrumenter.ofStudent(classes, given, sites);
  }

  public SiteTable sites() {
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
    return classes.values().stream().mapToInt(ClassFileInfo::release).max().orElse(0);
  }

  @Nullable ClassOutline outline(String binaryName) {
    return instrumenter.outline(binaryName.replace('.', '/'));
  }

  ClassLoader freshLoader() {
    return new StudentClassLoader(instrumenter::instrumented, given, givenLoader);
  }

  /**
   * Whether the JVM accepts every class as the student made it. If it does and refuses ours, the
   * fault is the instrumenter's. Linking a class runs none of its code.
   */
  boolean verifiesUninstrumented() {
    ClassLoader loader =
        new StudentClassLoader(
            name -> {
              byte[] bytes = instrumenter.outline(name) == null ? null : classes.get(name);
              return bytes == null ? null : RunningJdk.loadable(bytes);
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
