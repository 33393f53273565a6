package taba.grader.report.html;

import taba.grader.model.Trace.MoveKind;
import taba.grader.report.html.SvgWriter.Marker;

/** The look and name of each kind of move. The style sheet adds a colour and a dash pattern. */
enum MoveStyle {
  START("start", "start", Marker.DOT),
  CALL("call", "call", Marker.DOT),
  RETURN("return", "return", Marker.TRIANGLE),
  CONTINUATION("continuation", "continuation", Marker.DIAMOND),
  CURSOR("cursor", "cursor move", Marker.SQUARE);

  final String noun;
  final Marker mark;
  final String lineStyle;
  final String markStyle;
  final String legend;

  MoveStyle(String style, String noun, Marker mark) {
    this.noun = noun;
    this.mark = mark;
    this.lineStyle = "line ".concat(style);
    this.markStyle = "mark ".concat(style);
    this.legend = SvgWriter.sample(style, mark).concat(style);
  }

  static MoveStyle of(MoveKind kind) {
    return valueOf(kind.name());
  }
}
