package taba.grader.engine.mutation;

/**
 * One small change to a program.
 *
 * @param number its place among the program's mutations
 * @param className the internal name of the class that it changes
 * @param line 0 if the class file has no line numbers
 * @param change completes "with …", such as "+ in place of -"
 */
public record Mutation(int number, String className, int line, String change) {}
