package taba.grader.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.model.Trace.MoveKind.CALL;
import static taba.grader.model.Trace.MoveKind.CONTINUATION;
import static taba.grader.model.Trace.MoveKind.CURSOR;
import static taba.grader.model.Trace.MoveKind.RETURN;
import static taba.grader.model.Trace.MoveKind.START;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import taba.grader.model.CallsAtSize;
import taba.grader.model.Trace;
import taba.grader.model.Trace.LabelledLane;
import taba.grader.model.Trace.Move;
import taba.grader.model.Trace.MoveKind;
import taba.grader.model.TreeDiagram;

class PicturesTest {
  private static final Pattern POINT = Pattern.compile("[ML](\\d+) (\\d+)");

  private record Point(int x, int y) {}

  @Test
  void thereAndBackIsOneTrip() {
    Element svg = svg(TripPicture.of(SampleReports.thereAnd(RETURN)));

    assertThat(read(svg, ".line.call")).isEqualTo("1@0 2@1 2@1 3@2 3@2 end@3");
    assertThat(read(svg, ".line.return")).isEqualTo("end@3 3@4 3@4 2@5 2@5 1@6");
    assertThat(svg.attr("aria-label"))
        .endsWith("In vs: 3 calls from 1 to end; 3 returns from end to 1.");
  }

  @Test
  void aSecondTrackIsASecondTrip() {
    Element svg =
        trip(move(0, START, 0, 0), move(1, CALL, 0, 1), move(2, START, 1, 0), move(3, CALL, 1, 1));

    assertThat(read(svg, ".line.call")).isEqualTo("1@0 2@1 1@2 2@3");
    assertThat(read(svg, ".mark.start")).isEqualTo("1@0 1@2");
  }

  @Test
  void aTrackRestsUntilTheStepBeforeItMoves() {
    Element svg = trip(move(0, START, 0, 0), move(4, CURSOR, 0, 1));

    assertThat(read(svg, ".rest")).isEqualTo("1@0 1@3");
    assertThat(read(svg, ".line.cursor")).isEqualTo("1@3 2@4");
  }

  @Test
  void kindsDifferInShapeAndTheLegendNamesThoseDrawn() {
    assertThat(List.of(CALL, RETURN, CONTINUATION, CURSOR))
        .extracting(kind -> MoveStyle.of(kind).mark)
        .doesNotHaveDuplicates();
    assertThat(SampleReports.page(SampleReports.accepted("a")).expectFirst(".legend").text())
        .isEqualTo("call continuation");
  }

  @Test
  void aTreeHasItsChildrenBelowItOnTheirOwnSides() {
    int none = TreeDiagram.NO_CHILD;
    TreePicture picture =
        TreePicture.of(
            new TreeDiagram(
                "root",
                List.of(
                    new TreeDiagram.DrawnNode("<5>", List.of(none, 1), 1),
                    new TreeDiagram.DrawnNode("8", List.of(2, none), 2),
                    new TreeDiagram.DrawnNode("6", List.of(none, none), 0))));

    var page = Jsoup.parse(picture.svg());
    var labels = page.select("text.value");
    List<Integer> xs = labels.stream().map(label -> Integer.valueOf(label.attr("x"))).toList();
    assertThat(labels.eachText()).containsExactly("<5>", "8", "6");
    assertThat(labels.stream().map(label -> Integer.valueOf(label.attr("y"))))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(xs.get(1)).isGreaterThan(xs.get(0)).isGreaterThan(xs.get(2));
    assertThat(page.select("text.order").eachText()).containsExactly("1", "2");
    assertThat(page.select(".unreached")).hasSize(1);
  }

  @Test
  void aRunawayTraceMakesASmallPicture() {
    LabelledLane lane =
        new LabelledLane("vs", IntStream.range(0, 5_000).mapToObj(Integer::toString).toList());
    List<Move> moves =
        IntStream.range(0, 5_000).mapToObj(i -> move(i, i == 0 ? START : CALL, 0, i)).toList();

    TripPicture.Picture picture =
        TripPicture.of(new Trace(List.of(), List.of(), List.of(lane), moves));

    assertThat(svg(picture).outerHtml()).hasSizeLessThan(10_000);
    assertThat(picture.cut()).isTrue();
  }

  @Test
  void anEndlessLoopShowsItsFirstTrips() {
    List<Move> moves =
        IntStream.range(0, 120).mapToObj(i -> move(i, i == 0 ? START : CALL, 0, 0)).toList();

    TripPicture.Picture picture = TripPicture.of(SampleReports.trace(moves));

    assertThat(points(svg(picture), ".mark.call")).hasSize(30);
    assertThat(picture.cut()).isTrue();
  }

  @Test
  void withoutMovesOrFiguresThereIsNoPicture() {
    assertThat(TripPicture.of(SampleReports.trace(List.of()))).isNull();
    assertThat(GrowthChart.of(List.of())).isNull();
  }

  @Test
  void aQuadraticCostFitsTheChartAndRisesAboveTheBudget() {
    List<CallsAtSize> growth =
        IntStream.of(64, 128, 256).mapToObj(n -> new CallsAtSize(n, n * n / 2, n, null)).toList();

    GrowthChart chart = GrowthChart.of(growth);

    List<Point> yours = points(svg(chart), ".line.call");
    assertThat(yours)
        .extracting(Point::y)
        .isSortedAccordingTo((a, b) -> b - a)
        .allMatch(y -> y > 0);
    assertThat(yours.get(2).y()).isLessThan(points(svg(chart), ".line.budget").get(2).y() - 100);
    assertThat(chart.legend())
        .map(key -> Jsoup.parse(key).text())
        .containsExactly("yours 32,768", "budget 256");
  }

  @Test
  void theReferenceIsDrawnWhereItIsKnown() {
    Element svg = svg(GrowthChart.of(SampleReports.growth(2)));

    assertThat(points(svg, ".line.reference")).hasSize(3).isEqualTo(points(svg, ".line.budget"));
  }

  private static Move move(int time, MoveKind kind, int track, int position) {
    return new Move(time, kind, 0, track, position);
  }

  private static Element trip(Move... moves) {
    return svg(TripPicture.of(SampleReports.trace(List.of(moves))));
  }

  private static Element svg(TripPicture.Picture picture) {
    return Jsoup.parse(picture.svg()).expectFirst("svg");
  }

  private static Element svg(GrowthChart chart) {
    return Jsoup.parse(chart.svg()).expectFirst("svg");
  }

  private static List<Point> points(Element svg, String style) {
    return POINT
        .matcher(svg.expectFirst(style).attr("d"))
        .results()
        .map(m -> new Point(Integer.parseInt(m.group(1)), Integer.parseInt(m.group(2))))
        .toList();
  }

  /** Reads a path's points off the axes, as a student would: position@time. */
  private static String read(Element svg, String style) {
    return String.join(
        " ",
        points(svg, style).stream()
            .map(
                point ->
                    svg.select("text.y[y=" + (point.y() + 4) + "]").text()
                        + "@"
                        + svg.select("text.x[x=" + point.x() + "]").text())
            .toList());
  }
}
