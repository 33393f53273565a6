package taba.grader.intake.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import taba.grader.support.TextDecoder;

/** Normalises file names, so that they are the same whatever system wrote or reads them. */
public final class EntryNames {
  /** The charset of a zip entry's name that is not marked as UTF-8. */
  static final Charset LEGACY = Charset.forName("IBM437");

  private EntryNames() {}

  /** A relative path with forward slashes, composed accents and no "." or ".." parts. */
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

  /** Tries UTF-8 first, since many tools write it without setting the zip's UTF-8 flag. */
  static String decode(byte[] raw) {
    return TextDecoder.strictly(raw, UTF_8).orElseGet(() -> new String(raw, LEGACY));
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
    String escaped = uri.substring(uri.lastIndexOf('/') + 1).replace("+", "%2B");
    return composed(decode(URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1)));
  }

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(String path) {
    int dot = path.lastIndexOf('.');
    return dot <= path.lastIndexOf('/') ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
