package taba.grader.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import taba.grader.intake.archive.EntryNames;
import taba.grader.intake.lms.StudentUpload;

/** Chooses report names that are valid and distinct on every file system. */
final class ReportNames {
  /** Leaves room in a file name's 255 bytes for extensions, and for accents to be decomposed. */
  static final int MAX_BYTES = 100;

  private static final Pattern UNSAFE =
      Pattern.compile("[/\\\\:*?\"<>|\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFD]|^\\.|[. ]\\z");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?is)(?:con|prn|aux|nul|com\\d|lpt\\d) *(?:\\..*)?");

  private ReportNames() {}

  /** Returns a name for each upload. Equal names get the student's id or a number added. */
  static List<String> unique(List<StudentUpload> uploads) {
    Map<String, Integer> uses = new HashMap<>();
    uploads.forEach(upload -> uses.merge(folded(safe(upload.label())), 1, Integer::sum));
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (StudentUpload upload : uploads) {
      String wanted = safe(upload.label());
      String id = upload.student().id();
      boolean shared = uses.getOrDefault(folded(wanted), 0) > 1;
      String stem = shared && id != null ? upload.label() + "-" + id : upload.label();
      String name = safe(stem);
      // A generated name must not collide with another student's real name.
      for (int number = 2;
          (!name.equals(wanted) && uses.containsKey(folded(name))) || !taken.add(folded(name));
          number++) {
        name = safe(stem + "-" + number);
      }
      names.add(name);
    }
    return names;
  }

  static String safe(String label) {
    String name = EntryNames.composed(UNSAFE.matcher(label.strip()).replaceAll("_"));
    if (name.isEmpty() || WINDOWS_DEVICE.matcher(name).matches()) {
      name = "_" + name;
    }
    if (name.getBytes(UTF_8).length <= MAX_BYTES) {
      return name;
    }
    String ending = "-" + DigestUtils.sha256Hex(name).substring(0, 8);
    String start = name.substring(0, Math.min(name.length(), MAX_BYTES));
    while ((start + ending).getBytes(UTF_8).length > MAX_BYTES) {
      start = start.substring(0, start.offsetByCodePoints(start.length(), -1));
    }
    return start + ending;
  }

  /** Equal for names that a file system may take for the same. */
  static String folded(String name) {
    return EntryNames.composed(
        name.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
  }
}
