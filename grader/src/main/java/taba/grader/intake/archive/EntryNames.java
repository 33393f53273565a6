package taba.grader.intake.archive;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Gives a file one name, whatever system wrote it and whatever locale reads it. */
public final class EntryNames {
  /** What the zip format means by a name that is not marked as UTF-8. */
  static final Charset LEGACY = Charset.forName("IBM437");

  private EntryNames() {}

  /** A relative path with forward slashes, composed accents, and no way up or out. */
  public static String tidy(String name) {
    String slashed = composed(name).replace('\\', '/');
    String path =
        Arrays.stream(slashed.split("/"))
            .filter(part -> !part.isEmpty() && !part.equals(".") && !part.equals(".."))
            .collect(Collectors.joining("/"));
    String tidy = slashed.endsWith("/") && !path.isEmpty() ? path + "/" : path;
    // Sharing the string halves what a large download's names take.
    return tidy.equals(name) ? name : tidy;
  }

  /** Many tools write UTF-8 without saying so, and little else passes for it. */
  static String decode(byte[] raw) {
    return SourceText.utf8(raw).orElseGet(() -> new String(raw, LEGACY));
  }

  /** The last part of the path. */
  static String of(Path path) {
    Path last = path.toAbsolutePath().normalize().getFileName();
    String name = last == null ? "" : last.toString();
    if (name.indexOf('\uFFFD') < 0 && name.indexOf('?') < 0) {
      return composed(name);
    }
    // The locale could not decode it, but its URI spells out the bytes.
    String uri = path.toAbsolutePath().normalize().toUri().toASCIIString().replaceFirst("/$", "");
    return composed(decode(unescape(uri.substring(uri.lastIndexOf('/') + 1))));
  }

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(String path) {
    int dot = path.lastIndexOf('.');
    return dot <= path.lastIndexOf('/') ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static byte[] unescape(String escaped) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] ascii = escaped.getBytes(US_ASCII);
    int at = 0;
    while (at < ascii.length) {
      boolean escape = ascii[at] == '%';
      bytes.write(escape ? Integer.parseInt(escaped, at + 1, at + 3, 16) : ascii[at]);
      at += escape ? 3 : 1;
    }
    return bytes.toByteArray();
  }
}
