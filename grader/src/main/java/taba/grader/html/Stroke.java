package taba.grader.html;

import taba.grader.html.Svg.Mark;
import taba.grader.model.Trace.Kind;

/** How each kind of move is drawn and named. The style sheet adds a colour and a dash pattern. */
enum Stroke {
  START("start", "start", Mark.DOT),
  CALL("call", "call", Mark.DOT),
  RETURN("return", "return", Mark.TRIANGLE),
  CONTINUATION("continuation", "continuation", Mark.DIAMOND),
  CURSOR("cursor", "cursor move", Mark.SQUARE);

  final String noun;
  final Mark mark;
  final String lineStyle;
  final String markStyle;
  final String legend;

  Stroke(String style, String noun, Mark mark) {
    this.noun = noun;
    this.mark = mark;
    this.lineStyle = "line ".concat(style);
    this.markStyle = "mark ".concat(style);
    this.legend = Svg.sample(style, mark).concat(style);
  }

  static Stroke of(Kind kind) {
    return switch (kind) {
      case START -> START;
      case CALL -> CALL;
      case RETURN -> RETURN;
      case CONTINUATION -> CONTINUATION;
      case CURSOR -> CURSOR;
    };
  }
}
