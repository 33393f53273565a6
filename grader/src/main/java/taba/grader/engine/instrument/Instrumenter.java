package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import taba.grader.engine.recording.SiteTable;
import taba.grader.outline.RunningJdk;

/** Instruments the classes of one program, each when it is first asked for. */
public final class Instrumenter {
  private final Map<String, ClassReader> readers = new HashMap<>();
  private final SortedMap<String, ClassOutline> outlines = new TreeMap<>();
  private final Map<String, String> unreadable = new TreeMap<>();
  private final Map<String, byte[]> done = new HashMap<>();
  private final ClassHierarchy hierarchy;
  private final SiteTable sites;
  private final boolean api;

  private Instrumenter(
      Map<String, byte[]> classes, Set<String> given, SiteTable sites, boolean api) {
    this.sites = sites;
    this.api = api;
    classes.forEach(
        (name, bytes) -> {
          if (!given.contains(name) && !isReserved(name)) {
            read(name, bytes);
          }
        });
    this.hierarchy = new ClassHierarchy(new HashMap<>(outlines), given);
  }

  /** For the classes of the API, which are trusted and whose accessors are advances. */
  public static Instrumenter ofApi(Map<String, byte[]> classes, SiteTable sites) {
    return new Instrumenter(classes, Set.of(), sites, true);
  }

  /** For a student's classes. Their copies of the given classes are ignored. */
  public static Instrumenter ofStudent(
      Map<String, byte[]> classes, Set<String> given, SiteTable sites) {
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
        throw new IllegalArgumentException("it holds the class " + outline.binaryName());
      }
      outlines.put(name, outline);
      readers.put(name, reader);
    } catch (RuntimeException e) {
      unreadable.put(name, reason(e));
    }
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
   * @throws ClassFormatError naming the class, if it cannot be instrumented
   */
  public byte @Nullable [] instrumented(String name) {
    ClassOutline outline = hierarchy.own(name);
    if (outline != null && !done.containsKey(name) && !unreadable.containsKey(name)) {
      try {
        rewrite(outline);
      } catch (RuntimeException e) {
        unreadable.put(name, reason(e));
      }
    }
    if (unreadable.containsKey(name)) {
      throw new ClassFormatError(name.replace('/', '.') + ": " + unreadable.get(name));
    }
    return done.get(name);
  }

  private static String reason(RuntimeException e) {
    boolean worded =
        e instanceof IllegalArgumentException || e.getClass().getName().contains("Too");
    return worded && e.getMessage() != null ? e.getMessage() : "the class file is damaged";
  }

  private void rewrite(ClassOutline outline) {
    if (outline.supertypes().stream().anyMatch(type -> type.startsWith(InternalNames.PROBES))) {
      throw new IllegalArgumentException("it extends a class of the grader's");
    }
    ClassReader reader = Objects.requireNonNull(readers.get(outline.name()));
    List<MethodAnalysis> surveys = new ArrayList<>();
    LambdaDesugarer sugar =
        new LambdaDesugarer(
            outline,
            hierarchy,
            new ClassVisitor(InternalNames.ASM) {
              @Override
              public MethodVisitor visitMethod(
                  int access, String name, String descriptor, String signature, String[] thrown) {
                surveys.add(new MethodAnalysis());
                return surveys.get(surveys.size() - 1);
              }
            });
    reader.accept(sugar, ClassReader.SKIP_FRAMES);
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor rewriter =
        new ClassRewriter(outline, hierarchy, sites, api, surveys, sugar, writer);
    reader.accept(new LambdaDesugarer(outline, hierarchy, rewriter), ClassReader.EXPAND_FRAMES);
    done.put(outline.name(), JdkSubstitution.withStandIns(writer.toByteArray()));
    for (ClosureSpec closure : sugar.closures) {
      done.put(
          closure.className(),
          JdkSubstitution.withStandIns(ClosureClass.of(closure, new SandboxPolicy(hierarchy))));
    }
  }
}
