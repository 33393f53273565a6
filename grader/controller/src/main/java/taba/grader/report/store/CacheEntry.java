package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.zip.CRC32;
import taba.grader.model.BatchResults.SubmissionScore;

/**
 * The file that lets a later run skip a submission. Its first line holds the cache key and a
 * checksum of the report, the page and the scores. The rest is the scores, as JSON.
 */
final class CacheEntry {
  private CacheEntry() {}

  static byte[] of(String key, SubmissionScore scores, byte[] report, byte[] page) {
    String body = new String(ResultsMapper.bytes(scores), UTF_8);
    return (header(key, body, report, page) + "\n" + body).getBytes(UTF_8);
  }

  /** The stored scores, if they were given under this key and no file has changed since. */
  static Optional<SubmissionScore> load(ResultsPaths paths, String submission, String key) {
    try {
      String[] parts = Files.readString(paths.cacheEntry(submission)).split("\n", 2);
      if (parts.length < 2 || !parts[0].startsWith(key)) {
        return Optional.empty();
      }
      byte[] report = Files.readAllBytes(paths.report(submission));
      byte[] page = Files.readAllBytes(paths.page(submission));
      if (!parts[0].equals(header(key, parts[1], report, page))) {
        return Optional.empty();
      }
      return Optional.of(ResultsMapper.MAPPER.readValue(parts[1], SubmissionScore.class));
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** The key of a submission's entry, if the entry and the files still agree. */
  static Optional<String> key(ResultsPaths paths, String submission) {
    try {
      String key = Files.readString(paths.cacheEntry(submission)).split(" ", 2)[0];
      return load(paths, submission, key).map(intact -> key);
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  private static String header(String key, String body, byte[] report, byte[] page) {
    CRC32 checksum = new CRC32();
    checksum.update(body.getBytes(UTF_8));
    checksum.update(report);
    checksum.update(page);
    return key + " " + Long.toHexString(checksum.getValue());
  }
}
