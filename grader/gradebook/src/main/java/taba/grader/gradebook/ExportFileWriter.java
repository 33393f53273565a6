package taba.grader.gradebook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import taba.grader.gradebook.format.ExportFile;
import taba.grader.gradebook.format.ExportOptions;
import taba.grader.model.UsageException;
import taba.grader.report.store.ResultsPaths;
import taba.grader.support.AtomicFileWriter;
import taba.grader.support.IoErrorMessages;

/** Writes the export file atomically, and refuses to overwrite the roster or the results. */
final class ExportFileWriter {
  private ExportFileWriter() {}

  static void write(ExportFile upload, ExportOptions options) {
    try {
      AtomicFileWriter.write(target(options), upload.content());
    } catch (IOException e) {
      throw new UsageException(
          options.out()
              + " cannot be written ("
              + IoErrorMessages.reason(e)
              + "). Check its folder, and that no spreadsheet has it open.",
          e);
    }
  }

  private static Path target(ExportOptions options) throws IOException {
    Path out = options.out();
    if (!Files.exists(out)) {
      return out.toAbsolutePath();
    }
    if (!Files.isRegularFile(out)) {
      throw new UsageException("--out must name a file, and " + out + " is not one.");
    }
    if (options.roster() != null && Files.isSameFile(out, options.roster())) {
      throw new UsageException(
          "--out names the roster, which is the record of the grades as they were. Choose another"
              + " name.");
    }
    Path real = out.toRealPath();
    ResultsPaths results = new ResultsPaths(options.results().toRealPath());
    if (real.startsWith(results.reports())
        || real.equals(results.scores())
        || real.equals(results.policy())
        || real.equals(results.overview())) {
      throw new UsageException("--out names one of the results, " + out + ". Choose another name.");
    }
    return real;
  }
}
