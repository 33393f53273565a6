package taba.grader.engine.probe;

/**
 * The superclass of the class made for a lambda or a method reference. It holds the tag, because
 * its methods get compiled and those of a student's classes mostly do not.
 */
public abstract class LambdaObject implements TaggedObject, PossibleClosure {
  private int tag;

  /** Reports itself, which spares the subclass a call. */
  protected LambdaObject() {
    Probe.made(this);
  }

  @Override
  public final int taba$tag() {
    return tag;
  }

  @Override
  public final void taba$tag(int number) {
    tag = number;
  }
}
