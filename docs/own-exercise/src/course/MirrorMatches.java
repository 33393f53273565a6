package course;

import taba.api.ConsList;

/** Counts the elements that equal their mirror image. */
public interface MirrorMatches {
  <T> int mirrorMatches(ConsList<T> vs);
}
