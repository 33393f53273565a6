package taba.grader.engine.feedback;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/**
 * The messages for the rules that one measured run breaks. They give a line only where something
 * has to change, and a number only if the student could count it.
 */
public final class ViolationMessages {
  private static final int MAX_PLACES_NAMED = 3;

  private final RunCost cost;
  private final WalkBlame blame;
  private final MeasuredInput input;
  private final Optional<Formula> budget;

  public ViolationMessages(RunCost cost, MeasuredInput input, Optional<Formula> budget) {
    this.cost = cost;
    this.blame = new WalkBlame(cost);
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
        : violation(rule, "Also, " + briefly(rule, place(told)) + ".", List.of(told.place()));
  }

  private List<ProbeSite> causes(Rule rule) {
    return switch (rule) {
      case CALLS -> sites(blame.forCalls());
      case TRAVERSALS -> sites(blame.forTraversal());
      case INTERMEDIATE ->
          List.of(
              blame
                  .rebuilder()
                  .map(CallSource::site)
                  .orElse(cost.structure().orElseThrow().site()));
      case LOOPS -> named(cost.loops());
      case NODES -> named(cost.newNodes());
      case MUTATION -> named(cost.writes());
      case ACCUMULATOR, STYLE -> List.of(cost.accumulation().site());
    };
  }

  private static List<ProbeSite> sites(List<CallSource> callers) {
    return callers.stream().map(CallSource::site).toList();
  }

  private String briefly(Rule rule, String place) {
    return switch (rule) {
      case CALLS ->
          "it makes %s, where %s are allowed. %s"
              .formatted(callCount(), Numbers.grouped(cost.budget()), makers());
      case TRAVERSALS -> place + " walks the input again";
      case INTERMEDIATE ->
          place
              + (blame.rebuilder().isPresent() ? " reads " : " builds ")
              + thing(cost.structure().orElseThrow());
      case LOOPS -> place + " has a loop";
      case NODES -> place + " makes " + Numbers.count(cost.newNodes().count(), "new node");
      case MUTATION ->
          place + " makes " + Numbers.count(cost.writes().count(), "write") + " to the input";
      case ACCUMULATOR, STYLE -> place + " builds up the answer on the way there";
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
        .limit(MAX_PLACES_NAMED)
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

  /** A sentence on which walks make the calls. */
  private String makers() {
    List<CallCounts.Share> shares = blame.busiest();
    List<CallSource> blamed = blame.forCalls();
    if (blame.repeated().isPresent()) {
      return MessageParts.capitalized(caller(blamed.get(0), blamed))
          + " is started again and again, so the calls multiply";
    } else if (shares.size() == 1) {
      return (shares.get(0).count() == cost.calls().total() ? "All" : "Most")
          + " are made by "
          + caller(blamed.get(0), blamed);
    }
    // A method may call itself on several lines, which are named only if they are to blame.
    Map<String, Integer> byName = new LinkedHashMap<>();
    shares.forEach(
        share -> byName.merge(caller(share.caller(), blamed), share.count(), Integer::sum));
    return byName.entrySet().stream()
        .map(entry -> Numbers.grouped(entry.getValue()) + " by " + entry.getKey())
        .collect(Collectors.joining(", ", "Of these, ", ""));
  }

  private Violation calls() {
    String source = budget.map(Formula::text).orElse("twice what the instructor's solution makes");
    String message =
        "It makes %s on %s; %s allowed (%s). %s."
            .formatted(callCount(), size(), Numbers.grouped(cost.budget()), source, makers());
    if (RuleChecker.isOverBudgetByToString(cost)) {
      CallSource printer = cost.calls().toStringCaller().orElseThrow();
      message =
          "%s turns a whole %s into text, which walks it, and the answer depends on that text. %s"
              .formatted(
                  MessageParts.capitalized("the code in " + place(printer.site())),
                  input.noun(0),
                  message);
    }
    return violation(Rule.CALLS, message, places(blame.forCalls()));
  }

  private Violation traversal(SecondTraversal twice) {
    int lane = input.layout().lanes().indexOf(twice.lane());
    boolean several = input.layout().lanes().size() > 1;
    String walked =
        input.noun(lane) + (several ? " `" + input.names().get(twice.lane().argument()) + "`" : "");
    List<CallSource> blamed = blame.forTraversal();
    String first = caller(twice.first(), blamed);
    String again = caller(twice.again(), blamed);
    String times = blame.repeated().isPresent() ? "over and over" : "twice";
    String message =
        "On %s, the %s is walked %s. %s"
            .formatted(
                size(),
                walked,
                first.equals(again)
                    ? "more than once by " + first
                    : times + ": by " + first + " and again by " + again,
                twice.onTheWayBack()
                    ? "The second starts only after the first has ended, so even its way back is a second walk."
                    : "Only the way back may walk it again.");
    return violation(Rule.TRAVERSALS, message, places(blamed));
  }

  private static String thing(IntermediateStructure structure) {
    return structure.type().equals("Cons")
        ? "an intermediate list"
        : structure.linked()
            ? "a linked structure of " + objects(structure)
            : MessageParts.withArticle(structure.type());
  }

  private static String objects(IntermediateStructure structure) {
    return structure.type().equals("lambda") ? "lambdas" : "`" + structure.type() + "` objects";
  }

  private Violation structure(IntermediateStructure structure) {
    String count = Numbers.grouped(structure.count());
    String built =
        structure.type().equals("Cons")
            ? "builds an intermediate list of " + count + " elements"
            : structure.linked()
                ? "links " + count + " " + objects(structure)
                : "fills " + thing(structure) + " with " + count + " " + structure.unit();
    CallSource rebuilder = blame.rebuilder().orElse(null);
    String what =
        rebuilder == null
            ? place(structure.site()) + " " + built
            : "%s %s, which %s then walks"
                .formatted(
                    MessageParts.method(structure.site().routine()),
                    built,
                    caller(rebuilder, List.of(rebuilder)));
    String message =
        "On %s, %s. That is no part of the result, and only the result may grow with the input."
            .formatted(size(), what);
    if (structure.size() > 3 * structure.partSize()) {
      message += " The other structures that it builds count too.";
    }
    return violation(Rule.INTERMEDIATE, message, List.of(causes(Rule.INTERMEDIATE).get(0).place()));
  }

  private Violation accumulation(Accumulation built) {
    String sentence =
        built.cells() >= built.continuations()
            ? "On %s, %s builds the result on the way there. It must be built on the way back."
            : "On %s, a chain of continuations in %s serves as the accumulator. The returns must build the result.";
    String message = sentence.formatted(size(), place(built.site()));
    return violation(Rule.ACCUMULATOR, message, List.of(built.site().place()));
  }

  private static Violation violation(Rule rule, String message, List<SourceLocation> places) {
    List<SourceLocation> known =
        places.stream().filter(place -> !place.file().isEmpty()).distinct().toList();
    return new Violation(rule, message, known);
  }

  /** A walk that is started again and again has short runs, and some of their trips are free. */
  private String callCount() {
    return (blame.repeated().isPresent() ? "at least " : "")
        + Numbers.count(cost.calls().total(), "call");
  }

  private String size() {
    return input.description();
  }

  private static List<SourceLocation> places(List<CallSource> callers) {
    return callers.stream().map(caller -> caller.site().place()).toList();
  }

  /** Its line is given only if it is to blame. */
  private static String caller(CallSource caller, List<CallSource> blamed) {
    return MessageParts.walk(caller)
        + (blamed.contains(caller) ? " (" + caller.site().place() + ")" : "");
  }

  private static String place(ProbeSite site) {
    return MessageParts.method(site.routine()) + " (" + site.place() + ")";
  }
}
