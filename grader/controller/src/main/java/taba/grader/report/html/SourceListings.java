package taba.grader.report.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import taba.grader.model.SourceLocation;
import taba.grader.outline.SourceLookup;
import taba.grader.outline.SourceLookup.DisplayedSource;
import taba.grader.support.Numbers;
import taba.grader.support.Texts;

/** One page's source code: excerpts round the offending lines, and each cited file whole, once. */
final class SourceListings {
  private static final int CONTEXT = 4;
  private static final int MAX_HIGHLIGHTS = 12;
  private static final int MAX_LINE_LENGTH = 400;
  private static final int MAX_LINES = 3_000;

  private final SourceLookup sources;
  private final Map<String, Cited> cited = new LinkedHashMap<>();

  /** The underscore keeps an anchor from being an exercise's id. */
  private record Cited(String path, String name, String anchor, List<String> lines) {}

  record Excerpt(String name, String anchor, List<ExcerptLine> rows) {}

  record ExcerptLine(boolean gap, boolean marked, int number, String code) {}

  /** A whole file. If it is too long, {@code omitted} says how many lines are not shown. */
  record Listing(String path, String anchor, String numbers, String code, String omitted) {}

  SourceListings(SortedMap<String, String> sources) {
    this.sources = new SourceLookup(sources);
  }

  /** Where on the page this class's source is, if anywhere. */
  @Nullable String anchor(@Nullable String className) {
    DisplayedSource file = className == null ? null : sources.ofClass(className);
    return file == null ? null : cite(file).anchor();
  }

  /** The lines of a file named by package; none if there is no source. This does not cite it. */
  List<String> lines(String name) {
    DisplayedSource file = sources.ofFile(name);
    return file == null ? List.of() : file.text().lines().toList();
  }

  /** One excerpt for each file, in the order that the places name them. */
  List<Excerpt> excerpts(List<SourceLocation> places) {
    Map<DisplayedSource, BitSet> highlighted = new LinkedHashMap<>();
    for (SourceLocation place : places.stream().distinct().limit(MAX_HIGHLIGHTS).toList()) {
      DisplayedSource file = place.line() > 0 ? sources.ofFile(place.file()) : null;
      if (file != null && place.line() <= cite(file).lines().size()) {
        highlighted.computeIfAbsent(file, absent -> new BitSet()).set(place.line() - 1);
      }
    }
    List<Excerpt> excerpts = new ArrayList<>();
    highlighted.forEach((file, lines) -> excerpts.add(excerpt(cite(file), lines)));
    return excerpts;
  }

  /** The files that have been cited so far. */
  List<Listing> files() {
    List<Listing> files = new ArrayList<>();
    for (Cited file : cited.values()) {
      int shown = Math.min(MAX_LINES, file.lines().size());
      StringBuilder numbers = new StringBuilder();
      StringBuilder code = new StringBuilder();
      for (int i = 0; i < shown; i++) {
        numbers.append(i + 1).append('\n');
        code.append(Texts.fitted(file.lines().get(i), MAX_LINE_LENGTH)).append('\n');
      }
      int left = file.lines().size() - shown;
      String omitted = left == 0 ? "" : Numbers.count(left, "more line");
      files.add(
          new Listing(file.path(), file.anchor(), numbers.toString(), code.toString(), omitted));
    }
    return files;
  }

  private Cited cite(DisplayedSource file) {
    return cited.computeIfAbsent(
        file.path(),
        path ->
            new Cited(
                path, file.name(), "source_" + (cited.size() + 1), file.text().lines().toList()));
  }

  private static Excerpt excerpt(Cited file, BitSet marked) {
    BitSet shown = new BitSet();
    for (int i = marked.nextSetBit(0); i >= 0; i = marked.nextSetBit(i + 1)) {
      int from = Math.max(0, i - CONTEXT);
      // A gap of a line or two would save nothing.
      from = !shown.isEmpty() && from - shown.length() <= 2 ? Math.min(from, shown.length()) : from;
      shown.set(from, Math.min(file.lines().size(), i + CONTEXT + 1));
    }
    List<ExcerptLine> rows = new ArrayList<>();
    for (int i = shown.nextSetBit(0); i >= 0; i = shown.nextSetBit(i + 1)) {
      boolean gap = !rows.isEmpty() && !shown.get(i - 1);
      String code = Texts.fitted(file.lines().get(i), MAX_LINE_LENGTH);
      rows.add(new ExcerptLine(gap, marked.get(i), i + 1, code));
    }
    return new Excerpt(file.name(), file.anchor(), rows);
  }
}
