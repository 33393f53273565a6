package taba.grader.engine.trials;

import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.instrument.Instrumenter;
import taba.grader.engine.recording.SiteTable;
import taba.grader.engine.sandbox.GivenClasses;
import taba.grader.model.GraderFault;

/**
 * The API with probes in it, defined in this JVM. The API has no state, so one copy serves the
 * exercises, their inputs and every student.
 */
public final class InstrumentedApi {
  private final SiteTable sites = new SiteTable();

  private InstrumentedApi() {}

  /** Must be called before anything loads a class of the API. */
  public static InstrumentedApi install() {
    InstrumentedApi api = new InstrumentedApi();
    Map<String, byte[]> classes = TrustedClassFiles.api();
    Instrumenter instrumenter = Instrumenter.ofGiven(classes, new GivenClasses(classes), api.sites);
    // Defining a class resolves its interfaces, which would otherwise come from the class path.
    List<ClassOutline> interfacesFirst =
        instrumenter.outlines().stream()
            .sorted(Comparator.comparing(ClassOutline::isConcrete))
            .toList();
    try {
      MethodHandles.Lookup lookup =
          MethodHandles.privateLookupIn(
              Class.forName("taba.api.WorkerAnchor"), MethodHandles.lookup());
      for (ClassOutline outline : interfacesFirst) {
        lookup.defineClass(Objects.requireNonNull(instrumenter.instrumented(outline.name())));
      }
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new GraderFault("The API cannot be instrumented: " + e, e);
    }

    return api;
  }

  /**
   * A loader of the same exercises as this one, in which the classes that an instructor gives to
   * students have probes too. Call this before any submission is instrumented.
   */
  public ClassLoader withProbes(ClassLoader plain, GivenClasses given) {
    Map<String, byte[]> classes = new TreeMap<>();
    for (String name : given.ofInstructors()) {
      classes.put(name, Objects.requireNonNull(InstrumentedExerciseLoader.classFile(plain, name)));
    }
    var loader = new InstrumentedExerciseLoader(plain, Instrumenter.ofGiven(classes, given, sites));
    for (String name : classes.keySet()) {
      try {
        // Otherwise the first student to use a class would pay for its initializer.
        Class.forName(name.replace('/', '.'), true, loader);
      } catch (ClassNotFoundException | LinkageError e) {
        throw new GraderFault("The exercise's class " + name + " cannot be instrumented: " + e, e);
      }
    }
    return loader;
  }

  /** A table of the given classes' sites, for one program to add its own to. */
  SiteTable sites() {
    return new SiteTable(sites);
  }
}
