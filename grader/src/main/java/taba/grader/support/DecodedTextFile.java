package taba.grader.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import taba.grader.model.UsageException;

/**
 * A text file as an editor or a spreadsheet saved it, with what it takes to save it the same way.
 *
 * @param mark the byte-order mark (or marks) that came before the text
 */
public record DecodedTextFile(String text, Charset charset, String mark) {
  private static final int MAX_MEGABYTES = 24;
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** No signature begins another, so their order does not matter. */
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "PK\3\4", "a zip archive or an office file (.xlsx, .ods, .docx)",
          "\320\317\021\340", "a binary office file (.xls, .doc)",
          "%PDF-", "a PDF",
          "{\\rtf", "rich text (RTF)");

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
      throw new UsageException(file + " cannot be read: " + e, e);
    }
  }

  /** As {@link #read}, for bytes already read from the file of this name. */
  public static DecodedTextFile decode(byte[] bytes, String name, String remedy) {
    String head = new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1);
    NOT_TEXT.forEach(
        (signature, kind) -> {
          if (head.startsWith(signature)) {
            throw new UsageException(name + " is " + kind + ", not plain text. " + remedy);
          }
        });
    return charsets(head).stream()
        .flatMap(charset -> strictly(bytes, charset).stream())
        .findFirst()
        .filter(saved -> saved.text.indexOf('\0') < 0)
        .orElseThrow(
            () -> new UsageException(name + " is not text, or its encoding is damaged. " + remedy));
  }

  private static List<Charset> charsets(String head) {
    if (head.startsWith("\357\273\277")) {
      return List.of(UTF_8);
    } else if (head.startsWith("\377\376")) {
      return List.of(UTF_16LE);
    } else if (head.startsWith("\376\377")) {
      return List.of(UTF_16BE);
    } else if (head.indexOf('\0') >= 0) {
      return List.of(head.indexOf('\0') % 2 == 0 ? UTF_16BE : UTF_16LE);
    }
    // Latin-1 comes last because it takes every byte, so any code page is saved back unharmed.
    return List.of(UTF_8, WINDOWS, ISO_8859_1);
  }

  private static Optional<DecodedTextFile> strictly(byte[] bytes, Charset charset) {
    try {
      String all = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      int start = 0;
      while (all.startsWith("\uFEFF", start)) {
        start++;
      }
      return Optional.of(
          new DecodedTextFile(all.substring(start), charset, all.substring(0, start)));
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Whether the file is not Unicode, so that its letters outside ASCII are a guess. */
  public boolean guessed() {
    return charset.equals(WINDOWS) || charset.equals(ISO_8859_1);
  }

  /** Other text, saved as this was. */
  public byte[] encode(String changed) {
    return (mark + changed).getBytes(charset);
  }
}
