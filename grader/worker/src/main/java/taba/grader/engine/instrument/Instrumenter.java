package taba.grader.engine.instrument;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodTooLargeException;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.recording.SiteTable;
import taba.grader.engine.sandbox.GivenClasses;
import taba.grader.engine.sandbox.RefusedClassError;
import taba.grader.outline.RunningJdk;

/** Instruments the classes of one program, each when it is first asked for. */
public final class Instrumenter {
  /**
   * Starts the description of a stop in a method that is too large to take probes. Reaching one is
   * the grader's fault, and not a forbidden act.
   */
  public static final String TOO_LARGE = "too large for probes: ";

  /** How the members start that instrumenting adds to a class. */
  private static final List<String> RESERVED_MEMBERS =
      List.of(
          InternalNames.RESERVED,
          InternalNames.CLOSURE_METHOD,
          PatternSwitch.METHOD,
          InternalNames.FINALIZER);

  /** How the members start that JaCoCo, Cobertura and Clover add to a class. */
  private static final List<String> COVERAGE_MEMBERS = List.of("$jacoco", "__cobertura", "__CLR");

  private final Map<String, ClassReader> readers = new HashMap<>();
  private final SortedMap<String, ClassOutline> outlines = new TreeMap<>();
  private final Map<String, String> refusals = new HashMap<>();
  private final SortedMap<String, Throwable> failures = new TreeMap<>();
  private final Map<String, byte[]> done = new HashMap<>();
  private final ClassHierarchy hierarchy;
  private final SiteTable sites;
  private final boolean trusted;

  private Instrumenter(
      Map<String, byte[]> classes, GivenClasses given, SiteTable sites, boolean trusted) {
    this.sites = sites;
    this.trusted = trusted;
    classes.forEach(
        (name, bytes) -> {
          if ((trusted || !given.contains(name)) && !isReserved(name)) {
            read(name, bytes);
          }
        });
    this.hierarchy = new ClassHierarchy(new HashMap<>(outlines), given);
  }

  /** For some of the given classes, which are trusted. */
  public static Instrumenter ofGiven(
      Map<String, byte[]> classes, GivenClasses given, SiteTable sites) {
    return new Instrumenter(classes, given, sites, true);
  }

  /** For a student's classes. Their copies of the given classes are ignored. */
  public static Instrumenter ofStudent(
      Map<String, byte[]> classes, GivenClasses given, SiteTable sites) {
    return new Instrumenter(classes, given, sites, false);
  }

  private static boolean isReserved(String name) {
    return name.startsWith("java/")
        || name.startsWith(InternalNames.PROBES)
        || name.contains(InternalNames.CLOSURE_CLASS)
        || name.endsWith("module-info");
  }

  private void read(String name, byte[] bytes) {
    try {
      ClassReader reader = new ClassReader(RunningJdk.loadable(bytes));
      ClassOutline outline = ClassOutline.of(reader);
      if (!outline.name().equals(name)) {
        refusals.put(name, "it holds the class " + outline.binaryName());
        return;
      }
      outlines.put(name, outline);
      readers.put(name, reader);
    } catch (RuntimeException e) {
      fail(name, e);
    }
  }

  private void fail(String name, Throwable cause) {
    failures.put(name, cause);
    refusals.put(name, "the class file is damaged");
  }

  /**
   * The classes on which reading or rewriting has thrown an exception so far, with the exception.
   * Either the class is damaged or the instrumenter has a bug: only the JVM's verifier can tell.
   */
  public SortedMap<String, Throwable> failures() {
    return failures;
  }

  /** The classes that could be read, by name. */
  public Collection<ClassOutline> outlines() {
    return outlines.values();
  }

  public @Nullable ClassOutline outline(String name) {
    return hierarchy.own(name);
  }

  /** Whether the class is the type, or extends or implements it. */
  public boolean isSubtype(ClassOutline outline, String type) {
    return hierarchy.ancestors(outline.name()).contains(type);
  }

  /**
   * The class with its probes; null if the program has none of that name.
   *
   * @throws RefusedClassError naming the class, if it is refused or among the {@link #failures}
   */
  public byte @Nullable [] instrumented(String name) {
    ClassOutline outline = hierarchy.own(name);
    if (outline != null && !done.containsKey(name) && !refusals.containsKey(name)) {
      try {
        checkAcceptable(outline);
        done.putAll(rewrite(outline));
      } catch (RefusedClassError e) {
        refusals.put(name, String.valueOf(e.getMessage()));
      } catch (RuntimeException | AssertionError e) {
        fail(name, e);
      }
    }
    if (refusals.containsKey(name)) {
      throw new RefusedClassError(name.replace('/', '.') + ": " + refusals.get(name));
    }
    return done.get(name);
  }

  private static void checkAcceptable(ClassOutline outline) {
    for (String type : outline.supertypes()) {
      if (type.startsWith(InternalNames.PROBES)) {
        throw new RefusedClassError("it extends a class of the grader's");
      }
    }
    for (String member : outline.members()) {
      for (String prefix : RESERVED_MEMBERS) {
        if (member.startsWith(prefix)) {
          throw new RefusedClassError("names that start with " + prefix + " are the grader's");
        }
      }
      for (String added : COVERAGE_MEMBERS) {
        if (member.startsWith(added)) {
          throw new RefusedClassError(
              "it was instrumented to measure test coverage, which added members named "
                  + added
                  + "*. Turn the coverage tool off, clean the build, and make the JAR again");
        }
      }
    }
  }

  /**
   * A method that outgrows the JVM's 64 KB gets a stop for a body, and so is harmless if unused.
   */
  private Map<String, byte[]> rewrite(ClassOutline outline) {
    ClassReader reader = Objects.requireNonNull(readers.get(outline.name()));
    Set<String> tooLarge = new HashSet<>();
    while (true) {
      try {
        return new ClassRewriter(outline, hierarchy, sites, trusted).rewrite(reader, tooLarge);
      } catch (MethodTooLargeException e) {
        if (!tooLarge.add(e.getMethodName() + e.getDescriptor())) {
          throw e;
        }
      }
    }
  }
}
