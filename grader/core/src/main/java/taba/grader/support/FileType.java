package taba.grader.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** A file's type, detected from its first bytes. */
public enum FileType {
  ZIP("a zip", 0, "PK\3\4", "PK\5\6", "PK\7\10", "PK00"),
  CLASS("a class file", 0, "\u00CA\u00FE\u00BA\u00BE"),
  PDF("a PDF", 0, "%PDF-"),
  RAR("a RAR archive", 0, "Rar!"),
  SEVEN_ZIP("a 7z archive", 0, "7z\u00BC\u00AF"),
  GZIP("a gzip archive", 0, "\37\u008B"),
  BZIP2("a bzip2 archive", 0, "BZh"),
  XZ("an xz archive", 0, "\u00FD7zXZ"),
  TAR("a tar archive", 257, "ustar\0", "ustar  \0"),
  OFFICE("an Office document", 0, "\u00D0\u00CF\21\u00E0"),
  RTF("a rich-text (RTF) document", 0, "{\\rtf"),
  PICTURE("a picture", 0, "\u0089PNG", "\u00FF\u00D8\u00FF", "GIF8"),
  WEB_PAGE("a web page", 0, "<!DOCTYPE html", "<!doctype html", "<html"),
  SHORTCUT("a shortcut to a file, without the file", 0, "L\0\0\0\1\24\2\0", "book\0\0\0\0mark"),
  LFS("a Git LFS pointer, without its file", 0, "version https://git-lfs"),
  EMPTY("empty", 0),
  OTHER("not a JAR, an archive, a class file or Java source", 0);

  /** How many bytes {@link #of} looks at. */
  public static final int HEAD_BYTES = 512;

  private final String description;
  private final int offset;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never handed out.
  private final String[] signatures;

  FileType(String description, int offset, String... signatures) {
    this.description = description;
    this.offset = offset;
    this.signatures = signatures;
  }

  public static FileType of(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(HEAD_BYTES, bytes.length), ISO_8859_1);
    for (FileType type : values()) {
      for (String signature : type.signatures) {
        if (head.startsWith(signature, type.offset)) {
          return type;
        }
      }
    }
    return head.isEmpty() ? EMPTY : OTHER;
  }

  /** Whether it is an archive that a submission may be packed in. */
  public boolean isArchive() {
    return switch (this) {
      case ZIP, SEVEN_ZIP, GZIP, BZIP2, XZ, TAR -> true;
      default -> false;
    };
  }

  /** Completes "The file is". */
  public String description() {
    return description;
  }
}
