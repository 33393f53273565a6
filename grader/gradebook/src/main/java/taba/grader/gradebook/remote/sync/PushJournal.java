package taba.grader.gradebook.remote.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import taba.grader.model.UsageException;
import taba.grader.support.StorageException;

/**
 * The record of what taba sent to the LMS and what that replaced, with one JSON object a line. A
 * line is on the disk before its update is sent, so after a kill taba still knows its own grades
 * from a person's.
 */
final class PushJournal {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();

  private final Path file;
  private final Map<String, List<JournalEntry>> byUser = new HashMap<>();

  /** Where the last whole line ends. What follows was cut off by a kill, and was never sent. */
  private long length;

  PushJournal(Path file) {
    this.file = file;
    try {
      byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
      int end = bytes.length;
      while (end > 0 && bytes[end - 1] != '\n') {
        end--;
      }
      length = end;
      List<String> lines = new String(bytes, 0, end, UTF_8).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        if (!lines.get(i).isBlank()) {
          remember(parse(lines.get(i), i + 1));
        }
      }
    } catch (IOException e) {
      throw new StorageException(file, e);
    }
  }

  /** One student's entries, oldest first. */
  List<JournalEntry> of(String userId) {
    return List.copyOf(byUser.getOrDefault(userId, List.of()));
  }

  void append(JournalEntry entry) {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      ByteBuffer line = ByteBuffer.wrap((JSON.writeValueAsString(entry) + "\n").getBytes(UTF_8));
      channel.truncate(length).position(length);
      while (line.hasRemaining()) {
        channel.write(line);
      }
      channel.force(true);
      length = channel.position();
    } catch (IOException e) {
      throw new StorageException(file, e);
    }
    remember(entry);
  }

  private void remember(JournalEntry entry) {
    byUser.computeIfAbsent(entry.userId(), user -> new ArrayList<>()).add(entry);
  }

  private JournalEntry parse(String line, int number) {
    try {
      JsonNode fields = JSON.readTree(line);
      if (fields.hasNonNull("userId") && fields.hasNonNull("grade")) {
        return JSON.readValue(line, JournalEntry.class);
      }
    } catch (JsonProcessingException e) {
      throw damaged(number);
    }
    throw damaged(number);
  }

  private UsageException damaged(int line) {
    return new UsageException(
        "Line %d of %s is damaged. Delete that line; taba may then take the grade that it recorded for a person's."
            .formatted(line, file));
  }
}
