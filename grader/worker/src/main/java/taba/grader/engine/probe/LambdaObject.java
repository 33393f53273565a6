package taba.grader.engine.probe;

/** The superclass of the class made for a lambda or a method reference. */
public abstract class LambdaObject implements TaggedObject, PossibleClosure {
  private int tag;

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
