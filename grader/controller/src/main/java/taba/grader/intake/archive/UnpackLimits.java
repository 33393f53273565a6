package taba.grader.intake.archive;

import java.util.concurrent.Semaphore;

/** The size limits on unpacking one submission. Sizes are checked before anything is allocated. */
public final class UnpackLimits implements AutoCloseable {
  private static final int MEGABYTE = 1 << 20;
  static final int MAX_FILES = 50_000;
  public static final int MAX_NESTING = 5;
  private static final int MAX_RATIO = 200;
  static final int MAX_UNPACKED = 1024 * MEGABYTE;
  public static final int MAX_OPEN_ARCHIVES = 80 * MEGABYTE;
  private static final int MAX_CLASSES = 16 * MEGABYTE;
  private static final int MAX_SOURCES = 4 * MEGABYTE;
  private static final int MAX_SOURCE = MEGABYTE;
  private static final int MAX_NAMES = 8 * MEGABYTE;

  /** The dictionary of {@code xz -9}. */
  private static final int MAX_DICTIONARY = 64 * MEGABYTE;

  /** A dictionary, and a decoder's buffers. */
  static final int MAX_DECODER_BYTES = MAX_DICTIONARY + MEGABYTE;

  /** Lets one large submission unpack at a time, since two at the limits would not fit the heap. */
  private static final Semaphore LARGE_SUBMISSION_PERMIT = new Semaphore(1, true);

  private static final int MAX_HEAP_WITHOUT_PERMIT = 4 * MEGABYTE;
  private static final int HEAP_PER_FILE = 800;
  private static final int HEAP_PER_SOURCE_BYTE = 16;

  /** Thrown when a limit is exceeded, which makes the whole submission invalid. */
  public static final class LimitExceededException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LimitExceededException(String message) {
      super(message);
    }
  }

  private long files;
  private long names;
  private long unpacked;
  private long decoded;
  private long openArchives;
  private long classes;
  private long sources;
  private boolean holdsPermit;

  public void countFiles(long count, long nameBytes) {
    files += count;
    names += nameBytes;
    require(files <= MAX_FILES, "It holds more than " + MAX_FILES + " files");
    require(names <= MAX_NAMES, "Its files' names take more than " + megabytes(MAX_NAMES));
    acquirePermitIfLarge();
  }

  /** Counts a file's unpacked size. Called for every file, even one that is never opened. */
  public void countUnpacked(long size) {
    require(
        size >= 0 && size <= MAX_UNPACKED - unpacked,
        "It unpacks to more than " + megabytes(MAX_UNPACKED));
    unpacked += size;
  }

  /** Counts what a sequential archive has to decode, which includes the files that are ignored. */
  void countDecoded(long size) {
    if (size < 0 || size > MAX_UNPACKED - decoded) {
      require(false, "It unpacks to more than " + megabytes(MAX_UNPACKED));
    }
    decoded += size;
  }

  /** Counts a file that an open archive keeps in memory, until {@link #closeArchive}. */
  void holdContents(String archive, long size) {
    openArchives += size;
    require(
        openArchives <= MAX_OPEN_ARCHIVES,
        archive + ", with the code in it, is larger than " + megabytes(MAX_OPEN_ARCHIVES));
    acquirePermitIfLarge();
  }

  void checkListOfContents(long size) {
    require(
        size >= 0 && size <= MAX_NAMES, "Its files' names take more than " + megabytes(MAX_NAMES));
  }

  void checkDictionary(String archive, long size) {
    if (size > MAX_DECODER_BYTES) {
      throw new LimitExceededException(
          "The submission is over a limit. %s needs more than %s of memory to unpack. Pack it with a smaller dictionary, or as a zip."
              .formatted(archive, megabytes(MAX_DICTIONARY)));
    }
  }

  void checkRatio(String name, long packed, long size) {
    require(
        size <= MEGABYTE || size / MAX_RATIO <= packed,
        name + " is compressed more than " + MAX_RATIO + " to 1");
  }

  public void openArchive(String name, long size, int nesting) {
    require(nesting <= MAX_NESTING, "It nests archives more than " + MAX_NESTING + " deep");
    openArchives += size;
    require(
        openArchives <= MAX_OPEN_ARCHIVES,
        name
            + (nesting > 1 ? ", with the archives around it," : "")
            + " is larger than "
            + megabytes(MAX_OPEN_ARCHIVES));
    acquirePermitIfLarge();
  }

  public void closeArchive(long size) {
    openArchives -= size;
  }

  public void readClass(long size) {
    classes += size;
    require(classes <= MAX_CLASSES, "Its class files take more than " + megabytes(MAX_CLASSES));
    acquirePermitIfLarge();
  }

  public void readSource(String name, long size) {
    sources += size;
    require(size <= MAX_SOURCE, name + " is larger than " + megabytes(MAX_SOURCE));
    require(sources <= MAX_SOURCES, "Its sources take more than " + megabytes(MAX_SOURCES));
    acquirePermitIfLarge();
  }

  @Override
  public void close() {
    if (holdsPermit) {
      holdsPermit = false;
      LARGE_SUBMISSION_PERMIT.release();
    }
  }

  private void acquirePermitIfLarge() {
    long heap =
        openArchives + classes + names + sources * HEAP_PER_SOURCE_BYTE + files * HEAP_PER_FILE;
    if (heap > MAX_HEAP_WITHOUT_PERMIT) {
      acquirePermit();
    }
  }

  /** Waits until no other large submission is being unpacked. */
  void acquirePermit() {
    if (!holdsPermit) {
      LARGE_SUBMISSION_PERMIT.acquireUninterruptibly();
      holdsPermit = true;
    }
  }

  private static void require(boolean within, String excess) {
    if (!within) {
      throw new LimitExceededException(
          "The submission is over a limit. " + excess + ". Hand in only the JAR or the sources.");
    }
  }

  private static String megabytes(int bytes) {
    return bytes / MEGABYTE + " MB";
  }
}
