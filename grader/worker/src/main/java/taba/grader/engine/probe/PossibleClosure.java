package taba.grader.engine.probe;

/** Marks a class that implements an abstract method, so that its objects may be closures. */
public interface PossibleClosure {}
