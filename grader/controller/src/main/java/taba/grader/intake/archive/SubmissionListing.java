package taba.grader.intake.archive;

import static java.util.stream.Collectors.joining;
import static org.apache.commons.codec.digest.DigestUtils.sha256Hex;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The files that a student handed in, with archives still packed.
 *
 * @param files in order of path; the listing stops soon after the limit on their number
 * @param problems what could not be listed
 */
public record SubmissionListing(List<SubmittedPath> files, List<String> problems) {
  public static SubmissionListing of(List<SubmittedPath> parts) {
    SubmissionListing listing = new SubmissionListing(new ArrayList<>(), new ArrayList<>());
    parts.forEach(listing::walk);
    listing.files.sort(Comparator.comparing(SubmittedPath::path));
    return listing;
  }

  private void walk(SubmittedPath top) {
    Deque<SubmittedPath> pending = new ArrayDeque<>(List.of(top));
    while (!pending.isEmpty() && files.size() <= UnpackLimits.MAX_FILES) {
      SubmittedPath part = pending.pop();
      if (!part.node().isFolder()) {
        files.add(part);
        continue;
      }
      try {
        for (FileNode child : part.node().children()) {
          if (!(child instanceof DiskNode disk && disk.isSymbolicLink())) {
            pending.add(part.child(child));
          } else if (!disk.leadsInto(top.node())) {
            problems.add(
                part.child(child).path()
                    + " is a link out of the submission, and was not followed.");
          }
        }
      } catch (IOException e) {
        problems.add(
            UnreadableFileException.explain(part.path().isEmpty() ? "The folder" : part.path(), e));
      }
    }
  }

  /** The SHA-256 of the only file, or else of the files' {@code sha256sum} lines. */
  public String sha256() {
    if (files.size() == 1 && problems.isEmpty()) {
      return sha256(files.get(0));
    }
    return sha256Hex(
        files.stream().map(file -> sha256(file) + "  " + file.path() + "\n").collect(joining())
            + String.join("", problems));
  }

  private static String sha256(SubmittedPath file) {
    try (InputStream in = file.open()) {
      return file.size() > UnpackLimits.MAX_UNPACKED
          ? sha256Hex("too large: " + file.size())
          : sha256Hex(in);
    } catch (IOException e) {
      // Once the file can be read the digest changes, so the submission is graded again.
      return sha256Hex(UnreadableFileException.explain(file.path(), e));
    }
  }
}
