package taba.grader.engine.recording;

import java.util.ArrayList;
import java.util.List;
import taba.grader.model.SourceLocation;

/** The table from the numbers that probes report to the sites they stand for. */
public final class SiteTable {
  /** Where the grader calls a solution from. */
  public static final int OUTSIDE = 0;

  private final List<ProbeSite> sites;

  public SiteTable() {
    Routine grader = new Routine("the grader", Routine.Kind.API, new SourceLocation("", 0), false);
    this.sites = new ArrayList<>(List.of(new ProbeSite(grader, 0, ProbeSite.Use.CALL)));
  }

  /** A table that starts with the other's sites and then grows on its own. */
  public SiteTable(SiteTable other) {
    this.sites = new ArrayList<>(other.sites);
  }

  /** Adds a site and gives its number. */
  public int add(ProbeSite site) {
    sites.add(site);
    return sites.size() - 1;
  }

  public ProbeSite get(int number) {
    return sites.get(number);
  }

  public List<ProbeSite> all() {
    return List.copyOf(sites);
  }
}
