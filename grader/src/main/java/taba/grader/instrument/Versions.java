package taba.grader.instrument;

/** The Java release that a class file was built for. */
public final class Versions {
  private static final int MINOR = 4;
  private static final int MAJOR = 6;
  private static final int MAJOR_OF_RELEASE_0 = 44;

  private Versions() {}

  public static int release(byte[] classFile) {
    if (classFile.length < MAJOR + 2) {
      return 0;
    }
    return ((classFile[MAJOR] & 0xFF) << 8 | (classFile[MAJOR + 1] & 0xFF)) - MAJOR_OF_RELEASE_0;
  }

  /**
   * The class file, relabelled if need be as one for the running release. The instructions are the
   * same in every release; what a newer one adds is in the library, and shows when it is reached.
   */
  public static byte[] loadable(byte[] classFile) {
    int running = Runtime.version().feature();
    if (classFile.length < MAJOR + 2 || (release(classFile) <= running && classFile[MINOR] == 0)) {
      return classFile;
    }
    byte[] copy = classFile.clone();
    copy[MINOR] = 0;
    copy[MINOR + 1] = 0;
    copy[MAJOR] = 0;
    copy[MAJOR + 1] = (byte) (Math.min(running, release(classFile)) + MAJOR_OF_RELEASE_0);
    return copy;
  }
}
