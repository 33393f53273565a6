package taba.grader.report.html;

import org.jspecify.annotations.Nullable;
import taba.grader.outline.SourceOutline;

/** One of a submission's Java files, which need not compile. It is outlined only if need be. */
final class DisplayedSource {
  final String path;
  final String name;
  final String text;
  private @Nullable SourceOutline outline;

  DisplayedSource(String path, String text) {
    this.path = path;
    this.name = path.substring(path.lastIndexOf('/') + 1);
    this.text = text;
  }

  SourceOutline outline() {
    if (outline == null) {
      outline = SourceOutline.of(text);
    }
    return outline;
  }
}
