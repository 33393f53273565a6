package taba.grader.engine.feedback;

import org.jspecify.annotations.Nullable;

/** What a solution's wrong answers have in common, and any advice that follows from that alone. */
public record AnswerPattern(String cause, @Nullable String hint) {}
