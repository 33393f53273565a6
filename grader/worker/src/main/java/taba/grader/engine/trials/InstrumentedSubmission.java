package taba.grader.engine.trials;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.instrument.Instrumenter;
import taba.grader.engine.recording.SiteTable;
import taba.grader.engine.sandbox.GivenClasses;
import taba.grader.engine.sandbox.RefusedClassError;
import taba.grader.model.GraderFault;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.RunningJdk;

/** One submission's classes, instrumented once and loaded afresh as often as needed. */
public final class InstrumentedSubmission {
  private final Map<String, byte[]> classes;
  private final GivenClasses given;
  private final ClassLoader givenLoader;
  private final SiteTable sites;
  private final Instrumenter instrumenter;
  private final StudentClassLoader.Source probed;
  private final StudentClassLoader.Source handedIn = this::uninstrumented;

  /** The classes that the instrumenter has failed on and that the JVM refuses too. */
  private final Set<String> damaged = new HashSet<>();

  /** The given classes are all that the program sees of their loader. */
  public InstrumentedSubmission(
      Map<String, byte[]> classes, InstrumentedApi api, GivenClasses given, ClassLoader loader) {
    this.classes = classes;
    this.given = given;
    this.givenLoader = loader;
    this.sites = api.sites();
    this.instrumenter = Instrumenter.ofStudent(classes, given, sites);
    this.probed = instrumenter::instrumented;
  }

  public SiteTable sites() {
    return sites;
  }

  public List<ClassOutline> outlines() {
    return List.copyOf(instrumenter.outlines());
  }

  /** The classes that are not abstract and implement the interface, by name. */
  public List<ClassOutline> implementing(Class<?> type) {
    checkInstrumenter();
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
    return new StudentClassLoader(probed, given, givenLoader);
  }

  /** Throws a GraderFault if the instrumenter has failed on a class that the JVM accepts. */
  void checkInstrumenter() {
    if (instrumenter.failures().isEmpty()) {
      // This is asked twice in every trial.
      return;
    }
    for (Map.Entry<String, Throwable> failure : instrumenter.failures().entrySet()) {
      String name = failure.getKey();
      if (!damaged.contains(name) && defect(name, uninstrumentedLoader()) == null) {
        throw new GraderFault(
            "The class "
                + name.replace('/', '.')
                + " cannot be instrumented: "
                + failure.getValue(),
            failure.getValue());
      }
      damaged.add(name);
    }
  }

  /**
   * Whether it is the instrumenter's doing that the JVM has refused a class. It is if the JVM
   * accepts all classes as they were handed in, or accepts one that it refuses with probes.
   */
  boolean instrumenterBrokeAClass() {
    ClassLoader without = uninstrumentedLoader();
    List<String> sound = new ArrayList<>();
    for (ClassOutline outline : instrumenter.outlines()) {
      if (defect(outline.name(), without) == null) {
        sound.add(outline.name());
      }
    }
    ClassLoader with = freshLoader();
    return sound.size() == instrumenter.outlines().size()
        || sound.stream()
            .map(name -> defect(name, with))
            .anyMatch(error -> error != null && !(error instanceof RefusedClassError));
  }

  private ClassLoader uninstrumentedLoader() {
    return new StudentClassLoader(handedIn, given, givenLoader);
  }

  private byte @Nullable [] uninstrumented(String name) {
    boolean own = instrumenter.outline(name) != null || instrumenter.failures().containsKey(name);
    byte[] bytes = own ? classes.get(name) : null;
    return bytes == null ? null : RunningJdk.loadable(bytes);
  }

  /** Why the JVM finds a class malformed; null if it does not. Linking runs none of its code. */
  private static @Nullable LinkageError defect(String name, ClassLoader loader) {
    try {
      var unused = Class.forName(name.replace('/', '.'), false, loader).getDeclaredConstructors();
    } catch (VerifyError | ClassFormatError e) {
      return e;
    } catch (ClassNotFoundException | LinkageError e) {
      // A class that needs a missing one, such as a leftover test, shows nothing either way.
    }
    return null;
  }
}
