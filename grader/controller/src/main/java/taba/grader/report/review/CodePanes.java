package taba.grader.report.review;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import taba.grader.model.ExerciseResult.MethodFingerprint;
import taba.grader.model.SourceLocation;
import taba.grader.outline.SourceLookup;
import taba.grader.outline.SourceLookup.DisplayedSource;
import taba.grader.report.review.Exhibits.CodePane;
import taba.grader.report.review.Exhibits.PaneLine;
import taba.grader.report.review.StoredWork.StoredSolution;
import taba.grader.support.Numbers;
import taba.grader.support.Texts;

/** Cuts the code of one solution out of a submission's sources. */
final class CodePanes {
  private static final int MAX_LINES = 80;
  private static final int MAX_LINE_LENGTH = 200;

  /** A file of one solution is shown whole up to this length. */
  private static final int MAX_WHOLE_FILE = 60;

  private static final int CONTEXT = 4;
  private static final Pattern PREAMBLE = Pattern.compile("\\s*((package|import)\\s[^{]*;\\s*)?");
  private static final Pattern CLOSING = Pattern.compile("\\s*[})][});\\s]*");
  private static final Pattern ENDS_SOMETHING = Pattern.compile("\\s*|.*([};]|\\*/)\\s*");

  private final StoredWork work;
  private final StoredSolution solution;
  private final List<SourceLocation> places;
  private final Predicate<MethodFingerprint> marked;
  private final List<PaneLine> rows = new ArrayList<>();

  /** The pane will mark these lines and these methods. */
  CodePanes(
      StoredWork work,
      StoredSolution solution,
      List<SourceLocation> places,
      Predicate<MethodFingerprint> marked) {
    this.work = work;
    this.solution = solution;
    this.places = places;
    this.marked = marked;
  }

  CodePane titled(String title) {
    List<MethodFingerprint> methods = solution.evidence().methods();
    Set<String> files = new LinkedHashSet<>();
    methods.forEach(method -> files.add(method.file()));
    places.forEach(place -> files.add(place.file()));
    SourceLookup lookup = new SourceLookup(work.sources());
    if (files.isEmpty() && solution.type() != null) {
      // A solution that ended its worker has no fingerprints.
      Optional.ofNullable(lookup.ofClass(solution.type())).ifPresent(own -> files.add(own.path()));
    }
    for (String file : files) {
      String text = work.sources().get(file);
      DisplayedSource found = text == null ? lookup.ofFile(file) : null;
      text = found == null ? text : found.text();
      if (text != null) {
        add(file, text.lines().map(line -> Texts.fitted(line, MAX_LINE_LENGTH)).toList());
      }
    }
    boolean source = !rows.isEmpty();
    if (!source) {
      methods.forEach(m -> rows.add(new PaneLine(m.firstLine(), m.summary(), isMarked(m))));
    }
    List<PaneLine> shown = new ArrayList<>(rows.subList(0, Math.min(MAX_LINES, rows.size())));
    if (rows.size() > MAX_LINES) {
      shown.add(new PaneLine(0, Numbers.count(rows.size() - MAX_LINES, "more line"), false));
    }
    return new CodePane(title, source, shown);
  }

  private boolean isMarked(MethodFingerprint method) {
    return marked.test(method)
        || places.stream()
            .anyMatch(
                place ->
                    place.file().equals(method.file())
                        && place.line() > 0
                        && place.line() >= method.firstLine()
                        && place.line() <= method.lastLine());
  }

  /** Lines are counted from 0 here. */
  private void add(String file, List<String> lines) {
    BitSet shown = new BitSet();
    BitSet marks = new BitSet();
    for (MethodFingerprint method : solution.evidence().methods()) {
      if (method.file().equals(file)
          && method.firstLine() > 0
          && method.lastLine() <= lines.size()) {
        int from = start(lines, method.firstLine() - 1);
        int to = end(lines, method.lastLine());
        shown.set(from, to);
        if (marked.test(method)) {
          marks.set(from, to);
        }
      }
    }
    for (SourceLocation place : places) {
      if (place.file().equals(file) && place.line() > 0 && place.line() <= lines.size()) {
        marks.set(place.line() - 1);
        if (!shown.get(place.line() - 1)) {
          shown.set(
              Math.max(0, place.line() - 1 - CONTEXT),
              Math.min(lines.size(), place.line() + CONTEXT));
        }
      }
    }
    if (shown.isEmpty() || (lines.size() <= MAX_WHOLE_FILE && !holdsOtherSolutions(file))) {
      shown.set((int) lines.stream().takeWhile(PREAMBLE.asMatchPredicate()).count(), lines.size());
    }
    rows.add(new PaneLine(0, new SourceLocation(file, 0).toString(), false));
    for (int at = shown.nextSetBit(0); at >= 0; at = shown.nextSetBit(at + 1)) {
      rows.add(new PaneLine(at + 1, lines.get(at), marks.get(at)));
      int next = shown.nextSetBit(at + 1);
      if (next > at + 2) {
        rows.add(new PaneLine(0, "⋮", false));
      } else if (next > 0) {
        shown.set(at + 1);
      }
    }
  }

  private boolean holdsOtherSolutions(String file) {
    return work.solutions().stream()
        .filter(other -> !other.equals(solution))
        .flatMap(other -> other.evidence().methods().stream().limit(1))
        .anyMatch(entry -> entry.file().equals(file));
  }

  /** Debug information begins at a method's first statement, below its signature. */
  private static int start(List<String> lines, int first) {
    int start = first;
    while (start > Math.max(0, first - CONTEXT)
        && !ENDS_SOMETHING.matcher(lines.get(start - 1)).matches()) {
      start--;
    }
    return start;
  }

  private static int end(List<String> lines, int last) {
    int end = last;
    while (end < lines.size() && CLOSING.matcher(lines.get(end)).matches()) {
      end++;
    }
    return end;
  }
}
