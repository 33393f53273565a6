package taba.grader.engine.compile;

import javax.tools.SimpleJavaFileObject;

/** A source file in memory, as javac's input. */
final class InMemorySource extends SimpleJavaFileObject {
  private final PendingSource source;

  InMemorySource(PendingSource source) {
    super(InMemoryFileManager.uri(source.path()), Kind.SOURCE);
    this.source = source;
  }

  PendingSource source() {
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
