package taba.grader.report.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads JSON reports back for tests. The grader itself only writes them. */
public final class StoredReports {
  private static final ObjectMapper MAPPER =
      ResultsMapper.MAPPER.copy().setDefaultSetterInfo(JsonSetter.Value.empty());

  private StoredReports() {}

  public static ReportJson read(Path results, String submission) {
    try {
      return MAPPER.readValue(
          Files.readAllBytes(new ResultsPaths(results).report(submission)), ReportJson.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
