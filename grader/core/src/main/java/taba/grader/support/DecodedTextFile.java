package taba.grader.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import taba.grader.model.UsageException;

/**
 * A decoded text file, with the charset and byte-order mark needed to save it the same way.
 *
 * @param mark the byte-order mark (or marks) that came before the text
 */
public record DecodedTextFile(String text, Charset charset, String mark) {
  private static final int MAX_MEGABYTES = 24;

  /** Other types' signatures are words that a text file may start with too. */
  private static final Set<FileType> NOT_TEXT =
      Set.of(FileType.ZIP, FileType.OFFICE, FileType.PDF, FileType.RTF);

  /** Reads a file; {@code remedy} is the sentence that says what to do if it is not text. */
  public static DecodedTextFile read(Path file, String remedy) {
    if (Files.isDirectory(file)) {
      throw new UsageException(file + " is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw new UsageException(file + " is larger than " + MAX_MEGABYTES + " MB. " + remedy);
      }
      return decode(bytes, file.toString(), remedy);
    } catch (NoSuchFileException e) {
      throw new UsageException("There is no file " + file, e);
    } catch (IOException e) {
      throw new UsageException(file + " cannot be read: " + IoErrorMessages.reason(e), e);
    }
  }

  /** As {@link #read}, for bytes already read from the file of this name. */
  public static DecodedTextFile decode(byte[] bytes, String name, String remedy) {
    FileType type = FileType.of(bytes);
    if (NOT_TEXT.contains(type)) {
      String kind =
          type == FileType.ZIP
              ? "a zip archive or an office file (.xlsx, .ods, .docx)"
              : type.description();
      throw new UsageException(name + " is " + kind + ", not plain text. " + remedy);
    }
    Charset charset = TextDecoder.charsetOf(bytes);
    String all = new String(bytes, charset);
    // Java's UTF-32 decoder drops the byte-order mark, so such a file cannot be saved as it was.
    if (all.indexOf('\0') >= 0 || charset.name().startsWith("UTF-32")) {
      throw new UsageException(name + " is not text, or its encoding is damaged. " + remedy);
    }
    int start = 0;
    while (all.startsWith("\uFEFF", start)) {
      start++;
    }
    return new DecodedTextFile(all.substring(start), charset, all.substring(0, start));
  }

  /** Whether the file is not Unicode, so that its letters outside ASCII are a guess. */
  public boolean guessed() {
    return !charset.name().startsWith("UTF-");
  }

  /** Encodes other text with this file's charset and byte-order mark. */
  public byte[] encode(String changed) {
    return (mark + changed).getBytes(charset);
  }
}
