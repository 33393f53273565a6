package taba.grader.intake.select;

import taba.grader.outline.MethodBodies;

/** One copy of a class in a submission: a source file, or the class files from one folder. */
interface SubmittedCopy {
  FileLocation location();

  MethodBodies methods();

  /** Whether the file's name starts with the name of a class in it. */
  boolean isNamedForItsType();
}
