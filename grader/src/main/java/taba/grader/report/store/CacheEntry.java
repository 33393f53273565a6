package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.zip.CRC32;
import taba.grader.model.BatchResults.SubmissionScore;

/**
 * Proof that a submission's report and page are whole and up to date, with its scores, so that a
 * later run need parse neither. The first line is a seal over all that; the rest is the standing.
 */
final class CacheEntry {
  private CacheEntry() {}

  static byte[] of(String key, SubmissionScore standing, byte[] report, byte[] page) {
    String body = new String(JsonOut.bytes(standing, ScoresJson::writeStanding), UTF_8);
    return (seal(key, body, report, page) + "\n" + body).getBytes(UTF_8);
  }

  /** The stored standing, if it was graded under this key and no file has changed since. */
  static Optional<SubmissionScore> redeem(ResultsPaths layout, String submission, String key) {
    try {
      String[] parts = Files.readString(layout.receipt(submission)).split("\n", 2);
      if (parts.length < 2 || !parts[0].startsWith(key)) {
        return Optional.empty();
      }
      byte[] report = Files.readAllBytes(layout.report(submission));
      byte[] page = Files.readAllBytes(layout.page(submission));
      if (!parts[0].equals(seal(key, parts[1], report, page))) {
        return Optional.empty();
      }
      try (JsonParser parser = JsonOut.FACTORY.createParser(parts[1])) {
        return Optional.of(ScoresJson.readStanding(JsonIn.read(parser)));
      }
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private static String seal(String key, String body, byte[] report, byte[] page) {
    CRC32 checksum = new CRC32();
    checksum.update(body.getBytes(UTF_8));
    checksum.update(report);
    checksum.update(page);
    return key + " " + Long.toHexString(checksum.getValue());
  }
}
