package taba.grader.intake.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * The files that a student handed in, with archives still packed.
 *
 * @param files in order of path; the listing stops soon after the limit on their number
 * @param troubles what could not be listed
 */
public record SubmissionListing(List<SubmittedPath> files, List<String> troubles) {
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
          Optional<FileNode.Link> link = child.link();
          if (link.isEmpty()) {
            pending.add(part.child(child));
          } else if (!link.get().staysIn(top.node())) {
            troubles.add(
                part.child(child).path()
                    + " is a link out of the submission, and was not followed.");
          }
        }
      } catch (IOException e) {
        troubles.add(
            UnreadableFileException.explain(part.path().isEmpty() ? "The folder" : part.path(), e));
      }
    }
  }

  /** That of the one file, as sha256sum gives it; or else that of a line for each file. */
  public String sha256() {
    if (files.size() == 1 && troubles.isEmpty()) {
      return sha256(files.get(0));
    }
    MessageDigest digest = newDigest();
    files.forEach(
        file -> digest.update((sha256(file) + "  " + file.path() + "\n").getBytes(UTF_8)));
    troubles.forEach(trouble -> digest.update(trouble.getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest());
  }

  public static String sha256(String text) {
    return HexFormat.of().formatHex(newDigest().digest(text.getBytes(UTF_8)));
  }

  private static String sha256(SubmittedPath file) {
    MessageDigest digest = newDigest();
    try (InputStream in = new DigestInputStream(file.open(), digest)) {
      if (file.size() > UnpackLimits.MAX_UNPACKED) {
        return sha256("too large: " + file.size());
      }
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      // Once the file can be read the digest changes, so the submission is graded again.
      return sha256(UnreadableFileException.explain(file.path(), e));
    }
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
