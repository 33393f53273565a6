package taba.grader.intake.archive;

import org.tukaani.xz.ArrayCache;
import org.tukaani.xz.BasicArrayCache;

/**
 * Allocates the dictionaries of one archive's LZMA decoders. It limits their total, since decoders
 * can be chained, and reuses them, since each block of an archive asks for its own.
 */
final class DictionaryAllocator extends BasicArrayCache {
  private final String archive;
  private final UnpackLimits limits;
  private long inUse;

  private DictionaryAllocator(String archive, UnpackLimits limits) {
    this.archive = archive;
    this.limits = limits;
  }

  /** Waits until no other large submission is being unpacked. */
  static ArrayCache create(String archive, UnpackLimits limits) {
    limits.acquirePermit();
    return new DictionaryAllocator(archive, limits);
  }

  @Override
  public byte[] getByteArray(int size, boolean fillWithZeros) {
    limits.checkDictionary(archive, inUse + size);
    byte[] array = super.getByteArray(size, fillWithZeros);
    inUse += array.length;
    return array;
  }

  @Override
  public void putArray(byte[] array) {
    inUse -= array.length;
    super.putArray(array);
  }
}
