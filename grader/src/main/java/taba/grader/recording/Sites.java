package taba.grader.recording;

import java.util.ArrayList;
import java.util.List;
import taba.grader.model.Place;

/** The table from the numbers that probes report to the sites they stand for. */
public final class Sites {
  /** Where the grader calls a solution from. */
  public static final int OUTSIDE = 0;

  private final List<Site> sites;

  public Sites() {
    Routine grader = new Routine("the grader", Routine.Kind.API, new Place("", 0));
    this.sites = new ArrayList<>(List.of(new Site(grader, 0, Site.Use.CALL)));
  }

  /** A table that starts with the other's sites and then grows on its own. */
  public Sites(Sites other) {
    this.sites = new ArrayList<>(other.sites);
  }

  /** Adds a site and gives its number. */
  public int add(Site site) {
    sites.add(site);
    return sites.size() - 1;
  }

  public Site get(int number) {
    return sites.get(number);
  }

  public List<Site> all() {
    return List.copyOf(sites);
  }
}
