package taba.grader.engine.review;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import taba.grader.engine.rules.RunCost;
import taba.spi.Style;

/**
 * What was measured of an accepted solution, and the means to compare it with the references.
 *
 * @param cost on the exercise's first shape of input, at its full size
 * @param quarterCost on that shape at a quarter of the size
 * @param modelCalls the calls of the first reference on the full input, if they are known
 * @param references the exercise's solutions; none in the students' edition
 * @param referenceCost measures one of them on the full input; null if it cannot run
 * @param slice the class files that differ without the code that has no bearing on the answer
 */
public record AcceptedSolution(
    List<Style> styles,
    RunCost cost,
    RunCost quarterCost,
    @Nullable Long modelCalls,
    List<Class<?>> references,
    Function<Class<?>, @Nullable RunCost> referenceCost,
    Supplier<Map<String, byte[]>> slice) {}
