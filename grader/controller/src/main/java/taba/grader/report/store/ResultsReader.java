package taba.grader.report.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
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
    return read(paths.scores());
  }

  /** The scores of the last batch that finished, unless there are none that can be read. */
  public static Optional<BatchResults> lastScores(Path dir) {
    try {
      return Optional.of(read(new ResultsPaths(dir).scores()));
    } catch (UsageException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private static BatchResults read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      SchemaVersion.check(file);
      return ResultsMapper.MAPPER.readValue(in, BatchResults.class);
    } catch (JsonProcessingException e) {
      throw new UsageException(file + " is damaged: " + damage(e) + "." + REMEDY, e);
    } catch (IOException e) {
      throw new UsageException(file + " cannot be read: " + IoErrorMessages.reason(e) + ".", e);
    }
  }

  /** The course's policy as an earlier run stored it. */
  public static <T> Optional<T> policy(ResultsPaths paths, Class<T> type) {
    Path file = paths.policy();
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      SchemaVersion.check(file);
      return Optional.of(ResultsMapper.MAPPER.readValue(in, type));
    } catch (IOException e) {
      String why =
          e instanceof JsonProcessingException json ? damage(json) : IoErrorMessages.reason(e);
      throw new UsageException(
          "%s holds the adjustments of earlier runs, and cannot be read: %s. Restore it, or move it away and give --adjustments again."
              .formatted(file, why),
          e);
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
