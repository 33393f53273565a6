package taba.grader.engine.trials;

import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.engine.instrument.ClassOutline;
import taba.grader.engine.instrument.Instrumenter;
import taba.grader.engine.recording.SiteTable;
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
    Instrumenter instrumenter = Instrumenter.ofApi(TrustedClassFiles.api(), api.sites);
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

  /** A table of the API's sites, for one program to add its own to. */
  SiteTable sites() {
    return new SiteTable(sites);
  }
}
