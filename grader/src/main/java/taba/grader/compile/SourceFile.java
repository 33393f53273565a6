package taba.grader.compile;

import javax.tools.SimpleJavaFileObject;

/** A source as javac wants it. */
final class SourceFile extends SimpleJavaFileObject {
  private final Source source;

  SourceFile(Source source) {
    super(MemoryFiles.uri(source.path()), Kind.SOURCE);
    this.source = source;
  }

  Source source() {
    return source;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return source.text();
  }

  /** Browsers and LMSs rename files, so a public class may be in a file of any name. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return kind == Kind.SOURCE && !simpleName.endsWith("-info");
  }
}
