package taba.grader.probe;

/** Marks the class made for a lambda or a method reference. */
public interface Lambda extends Applicable {}
