package taba.grader.engine.feedback;

/** What a solution's wrong answers have in common, and where to look for the cause. */
public record AnswerPattern(String cause, String hint) {}
