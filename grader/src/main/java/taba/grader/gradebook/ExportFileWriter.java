package taba.grader.gradebook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import taba.grader.gradebook.format.ExportFile;
import taba.grader.gradebook.format.ExportOptions;
import taba.grader.model.UsageException;
import taba.grader.report.store.ResultsPaths;

/** Writes the upload whole or not at all, and never over what it was made from. */
final class ExportFileWriter {
  private ExportFileWriter() {}

  static void write(ExportFile upload, ExportOptions request) {
    try {
      Path target = target(request);
      Path folder = Files.createDirectories(target.resolveSibling(""));
      Path partial = folder.resolve(".taba-export-" + ProcessHandle.current().pid() + ".part");
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
          upload.content().writeTo(out);
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new UsageException(
          request.out()
              + " cannot be written ("
              + e
              + "). Check its folder, and that no spreadsheet has it open.",
          e);
    }
  }

  private static Path target(ExportOptions request) throws IOException {
    Path out = request.out();
    if (!Files.exists(out)) {
      return out.toAbsolutePath();
    }
    if (!Files.isRegularFile(out)) {
      throw new UsageException("--out must name a file, and " + out + " is not one.");
    }
    if (request.roster() != null && Files.isSameFile(out, request.roster())) {
      throw new UsageException(
          "--out names the roster, which is the record of the grades as they were. Choose another"
              + " name.");
    }
    Path real = out.toRealPath();
    ResultsPaths results = new ResultsPaths(request.results().toRealPath());
    if (real.startsWith(results.reports())
        || real.equals(results.scores())
        || real.equals(results.overview())) {
      throw new UsageException("--out names one of the results, " + out + ". Choose another name.");
    }
    return real;
  }
}
