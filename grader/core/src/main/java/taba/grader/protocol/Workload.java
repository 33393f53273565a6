package taba.grader.protocol;

/** What a worker is used for. That changes no verdict, only where it saves time. */
public enum Workload {
  /** One submission, for the terminal. It shows no chart, so the references are not measured. */
  TEXT,
  /** One submission, for a whole report. */
  REPORT,
  /** Many submissions, which repay compiling the grader's own code early. */
  BATCH
}
