package taba.grader.engine.compile;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.ICompilerRequestor;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileConstants;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ModuleBinding;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;
import org.jspecify.annotations.Nullable;

/**
 * Runs the Eclipse compiler (ecj) once. It is quicker than javac, but its errors are never shown:
 * only javac can decide that a source does not compile.
 */
final class EcjRunner implements ICompilerRequestor {
  /**
   * Newer syntax is an error here, and so goes to javac. ecj miscompiles some of it: it takes the
   * record pattern {@code Pair(Nil(), Nil())} to match every pair.
   */
  private static final long LEVEL = ClassFileConstants.JDK17;

  private final SortedMap<String, byte[]> classes = new TreeMap<>();

  /** The number of sources that compiled. */
  private int accepted;

  private EcjRunner() {}

  /** The class files, by internal name. Empty unless every source compiles. */
  static Optional<SortedMap<String, byte[]>> run(
      List<PendingSource> sources, SortedMap<String, byte[]> classPath) {
    EcjNameEnvironment names = new EcjNameEnvironment(classPath, sources);
    if (names.splitsAJdkPackage()) {
      return Optional.empty();
    }
    EcjRunner run = new EcjRunner();
    try {
      new Compiler(
              names,
              DefaultErrorHandlingPolicies.exitOnFirstError(),
              new Options(),
              run,
              new DefaultProblemFactory(Locale.ROOT))
          .compile(sources.stream().map(Unit::new).toArray(ICompilationUnit[]::new));
    } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError crash) {
      return Optional.empty();
    }
    return run.accepted < sources.size() ? Optional.empty() : Optional.of(run.classes);
  }

  @Override
  public void acceptResult(CompilationResult result) {
    if (!result.hasErrors()) {
      accepted++;
      for (ClassFile file : result.getClassFiles()) {
        classes.put(new String(file.fileName()), file.getBytes());
      }
    }
  }

  /** As javac's {@code -g -parameters -nowarn}. */
  private static final class Options extends CompilerOptions {
    Options() {
      sourceLevel = LEVEL;
      complianceLevel = LEVEL;
      targetJDK = LEVEL;
      produceDebugAttributes =
          ClassFileConstants.ATTR_SOURCE
              | ClassFileConstants.ATTR_LINES
              | ClassFileConstants.ATTR_VARS;
      preserveAllLocalVariables = true;
      produceMethodParameters = true;
      suppressWarnings = false;
      warningThreshold.clearAll();
      infoThreshold.clearAll();
    }
  }

  private record Unit(PendingSource source) implements ICompilationUnit {
    @Override
    public char[] getFileName() {
      return source.path().toCharArray();
    }

    @Override
    public char[] getContents() {
      return source.text().toCharArray();
    }

    /** None, since a public class may be in a file of any name. */
    @Override
    public char @Nullable [] getMainTypeName() {
      return null;
    }

    @Override
    public ModuleBinding module(LookupEnvironment environment) {
      return environment.UnNamedModule;
    }

    /** None, since a file may be in any folder. */
    @Override
    public char @Nullable [][] getPackageName() {
      return null;
    }
  }
}
