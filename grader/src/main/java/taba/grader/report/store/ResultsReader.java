package taba.grader.report.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import taba.grader.model.BatchResults;
import taba.grader.model.SubmissionReport;
import taba.grader.model.UsageException;
import taba.grader.support.IoErrorMessages;

/** Opens a results folder of this or any earlier release. Every failure is a usage error. */
public final class ResultsReader {
  private static final String REMEDY = " Run the same `taba grade` command again.";

  private interface Format<T> {
    T read(JsonParser parser) throws IOException;
  }

  private ResultsReader() {}

  /** The class's scores, unless a run that changes them is under way or was cut short. */
  public static BatchResults scores(Path dir) {
    ResultsPaths layout = new ResultsPaths(dir);
    if (Files.exists(layout.unfinished())) {
      throw new UsageException(
          "Grading into "
              + dir
              + " has not finished. Wait for it or, if it was interrupted, run the same"
              + " `taba grade` command again.");
    }
    if (!Files.isRegularFile(layout.scores())) {
      String why = Files.exists(dir) ? "it has no scores.json" : "it does not exist";
      throw new UsageException(
          dir + " is not a results folder: " + why + ". Name the --out folder of `taba grade`.");
    }
    return read(layout.scores(), ScoresJson::read);
  }

  /** One submission's report. Its traces have no lanes or moves, which only the page holds. */
  public static SubmissionReport report(Path dir, String name) {
    Path file = new ResultsPaths(dir).report(name);
    if (!Files.isRegularFile(file)) {
      throw new UsageException("The report " + file + " is missing." + REMEDY);
    }
    return read(file, parser -> ReportJson.read(JsonIn.read(parser)));
  }

  private static <T> T read(Path file, Format<T> format) {
    try (JsonParser parser = JsonOut.FACTORY.createParser(Files.newInputStream(file))) {
      SchemaVersion.check(file);
      return format.read(parser);
    } catch (JsonProcessingException e) {
      String where = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new UsageException(file + " is damaged: it is not JSON" + where + "." + REMEDY, e);
    } catch (JsonIn.Malformed e) {
      throw new UsageException(file + " is damaged: " + e.getMessage() + "." + REMEDY, e);
    } catch (IOException e) {
      throw new UsageException(file + " cannot be read: " + IoErrorMessages.reason(e) + ".", e);
    }
  }
}
