package taba.grader.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import taba.grader.model.UsageException;

/** The paths of the files in a results folder. */
public record ResultsPaths(Path root) {
  public Path scores() {
    return root.resolve("scores.json");
  }

  public Path overview() {
    return root.resolve("index.html");
  }

  public Path reports() {
    return root.resolve("reports");
  }

  public Path report(String submission) {
    return file(reports(), submission + ".json");
  }

  public Path page(String submission) {
    return file(reports(), submission + ".html");
  }

  /** The adjustments and times that every later run applies. */
  public Path policy() {
    return root.resolve("course-policy.json");
  }

  Path timings() {
    return root.resolve("timings.json");
  }

  /** The grader's own bookkeeping. Deleting it costs only time. */
  Path state() {
    return root.resolve(".taba");
  }

  Path lock() {
    return state().resolve("lock");
  }

  Path drafts() {
    return state().resolve("drafts");
  }

  Path cache() {
    return state().resolve("receipts");
  }

  Path cacheEntry(String submission) {
    return file(cache(), submission + ".txt");
  }

  Path works() {
    return state().resolve("works");
  }

  /** What the review needs of a submission, its sources among it. */
  Path work(String submission) {
    return file(works(), submission + ".json");
  }

  /** The code that the overview shows. */
  Path exhibits() {
    return state().resolve("exhibits.json");
  }

  /** Exists while the reports may be ahead of the scores. */
  Path unfinished() {
    return state().resolve("unfinished");
  }

  /** Exists if the scores are those of single checks, not of a batch. */
  Path checksOnly() {
    return state().resolve("checks-only");
  }

  /** The name of a file, whatever the locale. */
  static String name(Path file) {
    String path = file.toUri().getPath();
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** By way of a URI, a name is stored as UTF-8 even where the locale knows only ASCII. */
  private static Path file(Path folder, String name) {
    if (name.contains("/") || name.contains("\\") || name.contains("\0")) {
      throw new UsageException("\"" + name + "\" cannot be the name of a report.");
    }
    if (name.chars().allMatch(character -> character < 0x80)) {
      return folder.resolve(name);
    }
    String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20");
    URI atRoot = URI.create(folder.toAbsolutePath().getRoot().toUri() + encoded);
    return folder.resolve(Path.of(atRoot).getFileName());
  }
}
