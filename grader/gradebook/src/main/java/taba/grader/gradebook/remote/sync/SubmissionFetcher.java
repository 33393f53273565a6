package taba.grader.gradebook.remote.sync;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.file.PathUtils;
import taba.grader.gradebook.remote.LmsClient;
import taba.grader.gradebook.remote.Participant;
import taba.grader.gradebook.remote.RemoteFile;
import taba.grader.gradebook.remote.SubmittedWork;
import taba.grader.gradebook.remote.http.LmsException;
import taba.grader.intake.archive.UnpackLimits;
import taba.grader.support.AtomicFileWriter;
import taba.grader.support.StorageException;

/** Keeps a folder with each student's latest work, and downloads only what has changed. */
public final class SubmissionFetcher {
  private static final String TEXT_FILE = "onlinetext.html";

  private final LmsClient client;
  private final SyncFolder folder;
  private final OutageDetector outages = new OutageDetector();

  /** Where each version of work already is, so that a team's is downloaded once. */
  private final Map<String, Path> present = new HashMap<>();

  public SubmissionFetcher(LmsClient client, SyncFolder folder) {
    this.client = client;
    this.folder = folder;
  }

  /** Those whose latest work is not in their folder. */
  public List<Participant> outdated(List<Participant> participants) {
    return participants.stream().filter(p -> p.work() != null && !isCurrent(p)).toList();
  }

  /** Brings a student's folder up to date, or says why it could not. */
  public Optional<String> fetch(Participant participant) {
    try (UnpackLimits limits = new UnpackLimits()) {
      for (RemoteFile file : participant.requireWork().files()) {
        limits.countFiles(1, file.path().length());
        limits.countUnpacked(file.size());
      }
    } catch (UnpackLimits.LimitExceededException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
    return outages.attempt(() -> replaceFolder(participant));
  }

  /**
   * The participant with the work that counts, which is left in their folder: the latest, fetched
   * already, unless that holds no solution and an earlier attempt does.
   *
   * @throws LmsException if an attempt cannot be fetched
   */
  public Participant fetchLastSolution(Participant latest, Predicate<Path> holdsSolution) {
    if (holdsSolution.test(folder.submission(latest))) {
      return latest;
    }
    String note = "The latest attempt holds no solution; graded on an earlier one";
    if (client.assignment().deductsForLateness() && latest.requireWork().isLate()) {
      note += ", but " + client.assignment().system() + "'s own late policy goes by the latest";
    }
    List<SubmittedWork> attempts = new ArrayList<>(client.earlierAttempts(latest));
    attempts.sort(Comparator.comparing(SubmittedWork::handedIn).reversed());
    for (SubmittedWork attempt : attempts) {
      Participant earlier = latest.with(attempt, note);
      if (holdsSolution.test(requireCurrent(earlier))) {
        return earlier;
      }
    }
    requireCurrent(latest);
    return latest;
  }

  private Path requireCurrent(Participant participant) {
    Optional<String> failure = isCurrent(participant) ? Optional.empty() : fetch(participant);
    if (failure.isPresent()) {
      throw LmsException.refused("while looking for an attempt with a solution: " + failure.get());
    }
    return folder.submission(participant);
  }

  private boolean isCurrent(Participant participant) {
    Path receipt = folder.receipt(participant);
    try {
      return Files.isDirectory(folder.submission(participant))
          && Files.exists(receipt)
          && Files.readString(receipt, ISO_8859_1).equals(fingerprint(participant.requireWork()));
    } catch (IOException e) {
      throw new StorageException(receipt, e);
    }
  }

  /**
   * The receipt is removed first and written last, so a kill leaves nothing that passes for whole.
   */
  private void replaceFolder(Participant participant) {
    SubmittedWork work = participant.requireWork();
    String fingerprint = fingerprint(work);
    Path target = folder.submission(participant);
    try {
      delete(folder.partial());
      Path teammates = present.get(fingerprint);
      if (teammates == null) {
        download(work, Files.createDirectories(folder.partial()));
      } else {
        PathUtils.copyDirectory(teammates, folder.partial());
      }
      Files.deleteIfExists(folder.receipt(participant));
      present.values().remove(target);
      delete(target);
      Files.createDirectories(target.getParent());
      Files.move(folder.partial(), target);
      AtomicFileWriter.write(
          folder.receipt(participant), out -> out.write(fingerprint.getBytes(UTF_8)));
      present.put(fingerprint, target);
    } catch (IOException e) {
      throw new StorageException(target, e);
    }
  }

  private void download(SubmittedWork work, Path into) throws IOException {
    LocalFileNames names = new LocalFileNames(into);
    if (!work.html().isBlank()) {
      Files.write(names.place(TEXT_FILE), work.html().getBytes(UTF_8));
    }
    for (RemoteFile file : work.files()) {
      client.download(file, names.place(file.path()));
    }
  }

  /** Equal for the members of a team, since the LMS gives each of them the same files. */
  public static String fingerprint(SubmittedWork work) {
    List<String> parts = new ArrayList<>(List.of(work.version(), work.html()));
    work.files()
        .forEach(file -> parts.add(file.path() + "\0" + file.size() + "\0" + file.version()));
    return DigestUtils.sha256Hex(String.join("\0", parts));
  }

  private static void delete(Path root) throws IOException {
    if (Files.exists(root)) {
      PathUtils.delete(root);
    }
  }
}
