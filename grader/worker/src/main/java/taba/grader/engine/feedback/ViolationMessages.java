package taba.grader.engine.feedback;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Routine;
import taba.grader.engine.rules.Accumulation;
import taba.grader.engine.rules.CallCounts;
import taba.grader.engine.rules.CallSource;
import taba.grader.engine.rules.IntermediateStructure;
import taba.grader.engine.rules.Occurrences;
import taba.grader.engine.rules.RuleChecker;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.rules.SecondTraversal;
import taba.grader.model.SourceLocation;
import taba.grader.model.Violation;
import taba.grader.support.Numbers;
import taba.grader.support.StyleNames;
import taba.spi.Formula;
import taba.spi.Rule;
import taba.spi.Style;

/** The messages for the rules that one measured run breaks. */
public final class ViolationMessages {
  private static final int MAX_CALLERS_NAMED = 3;

  private final RunCost cost;
  private final MeasuredInput input;
  private final Optional<Formula> budget;

  public ViolationMessages(RunCost cost, MeasuredInput input, Optional<Formula> budget) {
    this.cost = cost;
    this.input = input;
    this.budget = budget;
  }

  /**
   * The violation of one rule. It is told in a few words if its cause has been told already.
   *
   * @param blamed the routines that earlier violations have named, to which this one's are added
   */
  public Violation of(Rule rule, Set<Routine> blamed) {
    List<ProbeSite> causes = causes(rule);
    ProbeSite told =
        causes.stream().filter(site -> blamed.contains(site.routine())).findFirst().orElse(null);
    causes.forEach(site -> blamed.add(site.routine()));
    return told == null
        ? inFull(rule)
        : violation(
            rule, "Also, " + briefly(rule) + " (" + told.place() + ").", List.of(told.place()));
  }

  private List<ProbeSite> causes(Rule rule) {
    return switch (rule) {
      case CALLS ->
          cost.calls().shares().stream()
              .limit(MAX_CALLERS_NAMED)
              .map(share -> share.caller().site())
              .toList();
      case TRAVERSALS ->
          List.of(
              cost.traversal().orElseThrow().again().site(),
              cost.traversal().orElseThrow().first().site());
      case INTERMEDIATE -> List.of(cost.structure().orElseThrow().site());
      case LOOPS -> named(cost.loops());
      case NODES -> named(cost.newNodes());
      case MUTATION -> named(cost.writes());
      case ACCUMULATOR, STYLE -> List.of(cost.accumulation().site());
    };
  }

  private String briefly(Rule rule) {
    return switch (rule) {
      case CALLS ->
          "that makes "
              + Numbers.count(cost.calls().total(), "call")
              + ", where "
              + Numbers.grouped(cost.budget())
              + " are allowed";
      case TRAVERSALS ->
          "that passes " + Numbers.count(cost.traversal().orElseThrow().nodes(), "node") + " again";
      case INTERMEDIATE ->
          "that builds "
              + thing(cost.structure().orElseThrow())
              + " with "
              + Numbers.count(cost.structure().orElseThrow().partSize(), "cell");
      case LOOPS -> "that is a loop";
      case NODES -> "that makes " + Numbers.count(cost.newNodes().count(), "new node");
      case MUTATION ->
          "that makes " + Numbers.count(cost.writes().count(), "write") + " to the input";
      case ACCUMULATOR, STYLE -> "that builds up the answer on the way there";
    };
  }

  private Violation inFull(Rule rule) {
    return switch (rule) {
      case CALLS -> calls();
      case TRAVERSALS -> traversal(cost.traversal().orElseThrow());
      case INTERMEDIATE -> structure(cost.structure().orElseThrow());
      case ACCUMULATOR -> accumulation(cost.accumulation());
      case LOOPS -> loops();
      case NODES ->
          outright(
              rule,
              "It makes %s on %s, in %s; it must work in place, with the nodes that it is given.",
              "new node",
              cost.newNodes());
      case MUTATION ->
          outright(
              rule,
              "It changes its input: %s on %s, in %s; none is allowed, even if it is undone.",
              "write",
              cost.writes());
      case STYLE -> throw new IllegalArgumentException("A style is not a cost");
    };
  }

  /** The solution is not in the style that the assignment requires. */
  public static Violation otherStyle(Style required, Style found, CallCounts calls) {
    List<SourceLocation> places =
        calls.shares().stream().limit(1).map(share -> share.caller().site().place()).toList();
    String message =
        "The assignment asks for a solution %s, and this one works %s%s: %s measured."
            .formatted(
                StyleNames.manner(required),
                StyleNames.manner(found),
                MessageParts.at(places),
                Numbers.count(calls.total(), "call"));
    return new Violation(Rule.STYLE, message, places);
  }

  /** The busiest few, one for each line. */
  private static List<ProbeSite> named(Occurrences found) {
    Set<SourceLocation> lines = new HashSet<>();
    return found.sites().stream()
        .filter(site -> lines.add(site.place()))
        .limit(MAX_CALLERS_NAMED)
        .toList();
  }

  private Violation loops() {
    List<ProbeSite> sites = named(cost.loops());
    String loops =
        sites.stream()
            .map(
                site ->
                    (site.use() == ProbeSite.Use.LOOP
                            ? "the loop in "
                            : "the stream or looping library call in ")
                        + place(site))
            .collect(Collectors.joining(" and "));
    String message =
        "On %s the answer depends on %s; it must come from recursion alone."
            .formatted(size(), loops);
    return violation(Rule.LOOPS, message, sites.stream().map(ProbeSite::place).toList());
  }

  /** The sentence takes the count, the input's size and the places. */
  private Violation outright(Rule rule, String sentence, String noun, Occurrences found) {
    List<ProbeSite> sites = named(found);
    String places =
        sites.stream().map(ViolationMessages::place).collect(Collectors.joining(" and "));
    String message = sentence.formatted(Numbers.count(found.count(), noun), size(), places);
    return violation(rule, message, sites.stream().map(ProbeSite::place).toList());
  }

  private Violation calls() {
    List<CallCounts.Share> shares =
        cost.calls().shares().stream().limit(MAX_CALLERS_NAMED).toList();
    String makers =
        shares.size() == 1
            ? "All are made by " + caller(shares.get(0).caller())
            : shares.stream()
                .map(share -> Numbers.grouped(share.count()) + " by " + caller(share.caller()))
                .collect(Collectors.joining(", ", "Of these, ", ""));
    String source = budget.map(Formula::text).orElse("twice what the instructor's solution makes");
    String message = "It makes " + figures() + " (" + source + "). " + makers + ".";
    List<SourceLocation> places = new ArrayList<>();
    shares.forEach(share -> places.add(share.caller().site().place()));
    if (RuleChecker.isOverBudgetByToString(cost)) {
      CallSource printer = cost.calls().toStringCaller().orElseThrow();
      message =
          "%s turns a whole %s into text, which walks it, and the answer depends on that text. %s"
              .formatted(
                  MessageParts.capitalized("the code in " + place(printer.site())),
                  input.noun(0),
                  message);
    }
    return violation(Rule.CALLS, message, places);
  }

  private Violation traversal(SecondTraversal twice) {
    int lane = input.layout().lanes().indexOf(twice.lane());
    boolean several = input.layout().lanes().size() > 1;
    String walked =
        input.noun(lane) + (several ? " " + input.names().get(twice.lane().argument()) : "");
    String figures =
        "On %s, calls pass %s again; none may"
            .formatted(size(), Numbers.count(twice.nodes(), "node"));
    String message =
        "The %s is walked %s: by %s and again by %s. %s."
            .formatted(
                walked,
                cost.isFarOverBudget() ? "over and over" : "twice",
                caller(twice.first()),
                caller(twice.again()),
                figures);
    List<SourceLocation> places =
        List.of(twice.first().site().place(), twice.again().site().place());
    return violation(Rule.TRAVERSALS, message, places);
  }

  private static String thing(IntermediateStructure structure) {
    return structure.type().equals("Cons")
        ? "an intermediate list"
        : structure.linked()
            ? "a linked structure of " + structure.type() + " objects"
            : MessageParts.withArticle(structure.type());
  }

  private Violation structure(IntermediateStructure structure) {
    String thing = thing(structure);
    String message =
        "%s is %s by %s and is no part of the result: %s %s on %s; only the result may grow."
            .formatted(
                MessageParts.capitalized(thing),
                structure.linked() ? "built" : "filled",
                place(structure.site()),
                Numbers.grouped(structure.partSize()),
                structure.type().equals("Cons") ? "nodes" : structure.unit(),
                size());
    if (structure.size() > 3 * structure.partSize()) {
      message +=
          " With the other structures that it builds, that makes "
              + Numbers.grouped(structure.size())
              + " cells.";
    }
    return violation(Rule.INTERMEDIATE, message, List.of(structure.site().place()));
  }

  private Violation accumulation(Accumulation built) {
    String what =
        built.cells() >= built.continuations()
            ? "The result is accumulated on the way there, by %s: %s made before the end is reached"
                .formatted(place(built.site()), Numbers.count(built.cells(), "cell"))
            : "A continuation serves as the accumulator, in %s: a chain of %s is applied"
                .formatted(place(built.site()), Numbers.count(built.continuations(), "closure"));
    String message = what + " on " + size() + "; none allowed.";
    return violation(Rule.ACCUMULATOR, message, List.of(built.site().place()));
  }

  private static Violation violation(Rule rule, String message, List<SourceLocation> places) {
    List<SourceLocation> known =
        places.stream().filter(place -> !place.file().isEmpty()).distinct().toList();
    return new Violation(rule, message, known);
  }

  private String figures() {
    return Numbers.count(cost.calls().total(), "call")
        + " on "
        + size()
        + "; "
        + Numbers.grouped(cost.budget())
        + " allowed";
  }

  private String size() {
    return input.description();
  }

  private static String caller(CallSource caller) {
    Routine through = caller.through();
    String loop = caller.site().use() == ProbeSite.Use.LOOP ? "the loop in " : "";
    return (through == null ? loop : through.name() + " in ") + place(caller.site());
  }

  private static String place(ProbeSite site) {
    return site.routine().name() + " (" + site.place() + ")";
  }
}
