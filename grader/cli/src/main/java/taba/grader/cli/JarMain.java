package taba.grader.cli;

import taba.grader.support.JarUrls;

/** The JAR's main class. It runs {@link Main} from a class loader that can read the whole JAR. */
public final class JarMain {
  private JarMain() {}

  public static void main(String[] args) {
    if (JarUrls.hidesResources(JarMain.class)) {
      JarUrls.runMain(Main.class, args);
    } else {
      Main.main(args);
    }
  }
}
