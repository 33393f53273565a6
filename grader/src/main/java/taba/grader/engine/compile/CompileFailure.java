package taba.grader.engine.compile;

import java.util.Set;
import taba.grader.model.Problem;

/**
 * A source file that did not compile.
 *
 * @param interfaces internal names of the exercise interfaces that it sets out to implement; none
 *     for a helper, whose users have failures of their own
 * @param problem the root error, which may lie in a file that this one needs
 */
public record CompileFailure(Set<String> interfaces, Problem problem) {}
