package taba.grader.outline;

/** The capabilities of the JDK that runs the grader. */
public final class RunningJdk {
  private RunningJdk() {}

  /** False on a runtime without javac. Asking loads nothing of the compiler. */
  public static boolean hasCompiler() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
  }

  /**
   * The class file, relabelled if need be as one for this release. The instructions are the same in
   * every release; what a newer one adds is in the library, and shows when it is reached.
   */
  public static byte[] loadable(byte[] classFile) {
    return ClassFileInfo.noNewerThan(Runtime.version().feature(), classFile);
  }
}
