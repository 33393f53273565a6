package taba.grader.engine.compile;

import java.util.List;
import java.util.SortedMap;

/**
 * A submission's class files and compile failures.
 *
 * @param classes by internal name: those handed in and those compiled, less any copy of the API
 * @param failures one for each source that was needed and did not compile, in order of path
 * @param byEcj whether ecj compiled the sources, and not javac
 */
public record CompilationResult(
    SortedMap<String, byte[]> classes, List<CompileFailure> failures, boolean byEcj) {}
