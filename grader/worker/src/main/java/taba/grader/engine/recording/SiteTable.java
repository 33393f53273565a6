package taba.grader.engine.recording;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import taba.grader.model.SourceLocation;

/** The table from the numbers that probes report to the sites they stand for. */
public final class SiteTable {
  /** Where the grader calls a solution from. */
  public static final int OUTSIDE = 0;

  private ProbeSite[] sites;
  private int count;
  private @Nullable DebugNames names;

  public SiteTable() {
    Routine grader = new Routine("the grader", Routine.Kind.API, new SourceLocation("", 0), false);
    this.sites = new ProbeSite[] {new ProbeSite(grader, 0, ProbeSite.Use.CALL)};
    this.count = 1;
  }

  /** A table that starts with the other's sites and then grows on its own. */
  public SiteTable(SiteTable other) {
    this.sites = other.sites.clone();
    this.count = other.count;
  }

  /** Adds a site and gives its number. */
  public int add(ProbeSite site) {
    if (count == sites.length) {
      sites = Arrays.copyOf(sites, count * 2);
    }
    sites[count] = site;
    return count++;
  }

  /** Has the classes that are instrumented from now on prepared for the stepper. */
  public void keepNames() {
    names = new DebugNames();
  }

  /** Null unless the program is prepared for the stepper. */
  public @Nullable DebugNames names() {
    return names;
  }

  public ProbeSite get(int number) {
    return sites[number];
  }

  public List<ProbeSite> all() {
    return List.of(Arrays.copyOf(sites, count));
  }
}
