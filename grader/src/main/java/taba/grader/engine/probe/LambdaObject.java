package taba.grader.engine.probe;

/** Marks the class made for a lambda or a method reference. */
public interface LambdaObject extends PossibleClosure {}
