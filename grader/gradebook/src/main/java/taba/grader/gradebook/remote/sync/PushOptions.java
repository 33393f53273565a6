package taba.grader.gradebook.remote.sync;

/**
 * What the instructor asked of a run.
 *
 * @param push false for a preview, which writes nothing to the LMS
 * @param release whether grades that the LMS holds back are to be shown to the students
 */
public record PushOptions(boolean push, boolean release, OverwriteChoice overwrite) {}
