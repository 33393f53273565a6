package taba.grader.report.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import taba.grader.model.SourceLocation;

/** One page's source code: excerpts round the offending lines, and each cited file whole, once. */
final class SourceListings {
  private static final int CONTEXT = 4;
  private static final int MOST_MARKS = 12;
  private static final int LONGEST_LINE = 400;
  private static final int MOST_LINES = 3_000;

  private final SourceLookup sources;
  private final Map<String, Cited> cited = new LinkedHashMap<>();

  /** The underscore keeps an anchor from being an exercise's id. */
  private record Cited(DisplayedSource file, String anchor, List<String> lines) {
    View view() {
      return new View().with("path", file.path()).with("name", file.name()).with("anchor", anchor);
    }
  }

  SourceListings(SortedMap<String, String> sources) {
    this.sources = new SourceLookup(sources);
  }

  /** Where on the page this class's source is, if anywhere. */
  @Nullable String anchor(@Nullable String className) {
    DisplayedSource file = className == null ? null : sources.ofClass(className);
    return file == null ? null : cite(file).anchor();
  }

  /** One excerpt for each file, in the order that the places name them. */
  List<View> excerpts(List<SourceLocation> places) {
    Map<DisplayedSource, BitSet> marks = new LinkedHashMap<>();
    for (SourceLocation place : places.stream().distinct().limit(MOST_MARKS).toList()) {
      DisplayedSource file = place.line() > 0 ? sources.ofFile(place.file()) : null;
      if (file != null && place.line() <= cite(file).lines().size()) {
        marks.computeIfAbsent(file, absent -> new BitSet()).set(place.line() - 1);
      }
    }
    List<View> excerpts = new ArrayList<>();
    marks.forEach((file, lines) -> excerpts.add(excerpt(cite(file), lines)));
    return excerpts;
  }

  /** The files that have been cited so far. */
  List<View> files() {
    List<View> files = new ArrayList<>();
    for (Cited file : cited.values()) {
      int shown = Math.min(MOST_LINES, file.lines().size());
      StringBuilder numbers = new StringBuilder();
      StringBuilder code = new StringBuilder();
      for (int i = 0; i < shown; i++) {
        numbers.append(i + 1).append('\n');
        code.append(HtmlEscaper.shortened(file.lines().get(i), LONGEST_LINE)).append('\n');
      }
      int left = file.lines().size() - shown;
      files.add(
          file.view()
              .with("numbers", numbers.toString())
              .with("code", code.toString())
              .with("left", left == 0 ? null : HtmlEscaper.count(left, "more line")));
    }
    return files;
  }

  private Cited cite(DisplayedSource file) {
    return cited.computeIfAbsent(
        file.path(), path -> new Cited(file, "source_" + (cited.size() + 1), file.lines()));
  }

  private static View excerpt(Cited file, BitSet marked) {
    BitSet shown = new BitSet();
    for (int i = marked.nextSetBit(0); i >= 0; i = marked.nextSetBit(i + 1)) {
      int from = Math.max(0, i - CONTEXT);
      // A gap of a line or two would save nothing.
      from = !shown.isEmpty() && from - shown.length() <= 2 ? Math.min(from, shown.length()) : from;
      shown.set(from, Math.min(file.lines().size(), i + CONTEXT + 1));
    }
    List<View> rows = new ArrayList<>();
    for (int i = shown.nextSetBit(0); i >= 0; i = shown.nextSetBit(i + 1)) {
      rows.add(
          new View()
              .with("gap", !rows.isEmpty() && !shown.get(i - 1))
              .with("marked", marked.get(i))
              .with("number", i + 1)
              .with("code", HtmlEscaper.shortened(file.lines().get(i), LONGEST_LINE)));
    }
    return file.view().with("rows", rows);
  }
}
