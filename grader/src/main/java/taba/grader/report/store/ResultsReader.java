package taba.grader.report.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import taba.grader.model.BatchResults;
import taba.grader.model.UsageException;
import taba.grader.support.IoErrorMessages;

/**
 * Reads the scores in a results folder of this or any earlier release. Every failure is a usage
 * error.
 */
public final class ResultsReader {
  private static final String REMEDY = " Run the same `taba grade` command again.";

  private ResultsReader() {}

  /** The batch's scores, unless a run that changes them is under way or was cut short. */
  public static BatchResults scores(Path dir) {
    ResultsPaths paths = new ResultsPaths(dir);
    if (Files.exists(paths.unfinished())) {
      throw new UsageException(
          "Grading into "
              + dir
              + " has not finished. Wait for it or, if it was interrupted, run the same"
              + " `taba grade` command again.");
    }
    if (!Files.isRegularFile(paths.scores())) {
      String why = Files.exists(dir) ? "it has no scores.json" : "it does not exist";
      throw new UsageException(
          dir + " is not a results folder: " + why + ". Name the --out folder of `taba grade`.");
    }
    Path file = paths.scores();
    try (InputStream in = Files.newInputStream(file)) {
      SchemaVersion.check(file);
      return ResultsMapper.MAPPER.readValue(in, BatchResults.class);
    } catch (JsonProcessingException e) {
      throw new UsageException(file + " is damaged: " + damage(e) + "." + REMEDY, e);
    } catch (IOException e) {
      throw new UsageException(file + " cannot be read: " + IoErrorMessages.reason(e) + ".", e);
    }
  }

  /** Jackson's own messages name Java classes, which mean nothing to the reader. */
  private static String damage(JsonProcessingException failure) {
    String where =
        failure.getLocation() == null ? "" : " at line " + failure.getLocation().getLineNr();
    if (!(failure instanceof JsonMappingException mapping)
        || failure.getCause() instanceof JsonProcessingException) {
      return "it is not JSON" + where;
    }
    String problem =
        failure instanceof InvalidNullException ? "is missing" : "has a wrong type or value";
    return mapping.getPath().stream()
        .map(JsonMappingException.Reference::getFieldName)
        .filter(Objects::nonNull)
        .reduce((outer, inner) -> inner)
        .map(field -> "\"" + field + "\" " + problem + where)
        .orElse(failure.getOriginalMessage());
  }
}
