package taba.grader.engine.mutation;

/** What kind of change an edit is, in words that do not give the change away. */
public enum EditKind {
  VALUE("it uses the wrong variable or value"),
  TOO_FAR("it takes one step too many, such as a `tail()`"),
  NOT_FAR_ENOUGH("it takes one step too few, such as a `tail()`"),
  NUMBER("a number needs to be a little different"),
  OPERATOR("it needs another operator"),
  ORDER("two values need to change places"),
  CONDITION("a test needs to be different"),
  METHOD("it needs to call another method"),
  MISSING("something is missing from it"),
  SURPLUS("a part of it has to go"),
  ASSIGNMENT("a result is not kept where it is needed");

  public final String advice;

  EditKind(String advice) {
    this.advice = advice;
  }
}
