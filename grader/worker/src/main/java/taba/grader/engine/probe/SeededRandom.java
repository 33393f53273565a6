package taba.grader.engine.probe;

import java.util.Random;

/**
 * Stands in for ThreadLocalRandom, which cannot be given a seed. It draws from the same repeatable
 * source as Math.random.
 */
public final class SeededRandom extends Random {
  private static final long serialVersionUID = 1L;

  private SeededRandom() {
    super(JdkSubstitutes.SEED);
  }

  public static SeededRandom current() {
    return new SeededRandom();
  }

  @Override
  protected int next(int bits) {
    return JdkSubstitutes.source().nextInt() >>> (Integer.SIZE - bits);
  }
}
