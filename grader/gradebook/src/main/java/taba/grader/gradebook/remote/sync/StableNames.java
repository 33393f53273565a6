package taba.grader.gradebook.remote.sync;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import taba.grader.gradebook.remote.Participant;
import taba.grader.model.UsageException;
import taba.grader.support.AtomicFileWriter;
import taba.grader.support.StorageException;

/**
 * Keeps each student's name in the results as it first was, though the LMS renames them or reveals
 * who they are. Adjustments refer to students by these names.
 */
public final class StableNames {
  private static final ObjectMapper JSON = new ObjectMapper();

  private StableNames() {}

  /** While marking is anonymous, a name from before that is not used. No two get the same name. */
  public static List<Participant> apply(
      List<Participant> participants, boolean anonymous, SyncFolder folder) {
    Path file = folder.names();
    try {
      Map<String, String> nameByUser = new TreeMap<>();
      if (!anonymous && Files.exists(file)) {
        nameByUser.putAll(read(file));
      }
      Set<String> taken = new HashSet<>(nameByUser.values());
      List<Participant> named = new ArrayList<>();
      for (Participant participant : participants) {
        String name = nameByUser.get(participant.userId());
        if (name == null) {
          name = participant.name();
          while (!taken.add(name)) {
            name += "-" + participant.userId();
          }
          nameByUser.put(participant.userId(), name);
        }
        named.add(participant.named(name));
      }
      AtomicFileWriter.write(file, out -> out.write(JSON.writeValueAsBytes(nameByUser)));
      return named;
    } catch (IOException e) {
      throw new StorageException(file, e);
    }
  }

  private static Map<String, String> read(Path file) throws IOException {
    String damaged = file + " is damaged. Delete it, and check the names in your adjustments.";
    try {
      Map<String, String> names = JSON.readValue(file.toFile(), new TypeReference<>() {});
      if (names == null
          || new HashSet<>(names.values()).size() != names.size()
          || !names.values().stream()
              .allMatch(name -> name != null && name.matches("[a-z0-9-]+"))) {
        throw new UsageException(damaged);
      }
      return names;
    } catch (JsonProcessingException e) {
      throw new UsageException(damaged, e);
    }
  }
}
