package taba.grader.engine.probe;

/** Marks the classes that the API and the exercises give to students, such as their nodes. */
public interface GivenObject extends TaggedObject {}
