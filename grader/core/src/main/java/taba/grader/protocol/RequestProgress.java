package taba.grader.protocol;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import taba.grader.model.ExerciseResult;

/**
 * What earlier workers did on a request, so that the next one repeats none of it.
 *
 * @param compiled the compiler's output, once there is any
 * @param evaluated by task, the results of single classes in exercises that several attempt
 * @param overruns the tasks that have ended a worker: true by memory, false by time
 * @param outOfTime the exercises for which the submission has no time left
 * @param anyWrong whether an exercise that is done was wrong
 */
public record RequestProgress(
    WorkerReply.@Nullable Compiled compiled,
    Map<String, ExerciseResult> evaluated,
    Map<String, Boolean> overruns,
    List<String> outOfTime,
    boolean anyWrong)
    implements Serializable {}
