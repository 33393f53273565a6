package taba.api;

/** Gives a worker a foothold in this package, from which to define the instrumented API. */
final class WorkerAnchor {
  private WorkerAnchor() {}
}
