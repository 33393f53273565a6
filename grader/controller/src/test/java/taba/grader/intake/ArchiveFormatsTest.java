package taba.grader.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static taba.grader.intake.Archives.compress;
import static taba.grader.intake.Archives.pack;
import static taba.grader.intake.Zips.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.engine.compile.SampleSources;
import taba.grader.model.Submission;

/** Archives other than zip, and files that are not what their names say. */
@Tag("slow")
class ArchiveFormatsTest {
  private static final int MEGABYTE = 1 << 20;
  private static final String SOURCE = SampleSources.reverse("Mine", "vs");
  private static final Map<String, byte[]> PROJECT =
      files("./lab/a.pdf", "%PDF-", "./lab/été/Mine.java", SOURCE, "./lab/._Mine.java", "x");

  /** The codes of LZMA2's dictionary sizes. */
  private static final byte DICTIONARY_256_KB = 12;

  private static final byte DICTIONARY_64_MB = 28;
  private static final byte DICTIONARY_1_GB = 36;

  @TempDir Path temp;

  private Submission read(String name, byte[] bytes) {
    return SubmissionReader.single(Zips.write(temp.resolve(name), bytes)).read();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "tar.gz", "tar.xz", "tar.bz2", "7z"})
  void opensUnderAnyNameAndNested(String format) throws IOException {
    byte[] archive = pack(format, PROJECT);
    for (String name : new String[] {"lab." + format, "handin.c", "lab.jar", "Mine.java"}) {
      Submission submission = read(name, archive);
      assertThat(submission.code().sources()).isEqualTo(Map.of("lab/été/Mine.java", SOURCE));
      assertThat(submission.notes()).isEmpty();
    }
    byte[] zip = Zips.zip(files("a.pdf", "", "in." + format, archive));
    assertThat(read("out", pack(format, files("a.pdf", "", "mid.zip", zip))).code().sources())
        .containsOnlyKeys("mid.zip/in." + format + "/lab/été/Mine.java");
  }

  /** Made by 7-Zip, which unlike Commons Compress packs the list of contents too. */
  @Test
  void aSolidSevenZipWithAPackedHeader() {
    String archive =
        """
        N3q8ryccAAQb6S2RjAAAAAAAAAAhAAAAAAAAAJGJftkBAA9jbGFzcyBNaW5lIHt9CngKAAAAgTMHrg/P
        ObAMB8hDf0Gx+v3i+3npbT1xTSo2Om66dysmdAdAyebxpz113/6XHIFJ02AkKvuVW1Igi7KCzlK+J6an
        GY720kWRR+n7tuoiHfpAr1Sya+4GlgHGxdrcz5npdS21yPHUK32j+bzJAA5gy2HXegAAABcGFAEJeAAH
        CwEAASMDAQEFXQAQAAAMgKIKAQeNFsYAAA==
        """;
    assertThat(read("lab.7z", Base64.getMimeDecoder().decode(archive)).code().sources())
        .isEqualTo(Map.of("lab/Mine.java", "class Mine {}\n"));
  }

  @Test
  void aSingleCompressedFile() throws IOException {
    assertThat(read("Mine.java.gz", compress("gz", SOURCE.getBytes(UTF_8))).code().sources())
        .isEqualTo(Map.of("Mine.java", SOURCE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"handin.c", "submission.jar", "handin.tgz", "Mine", "Mine.class"})
  void aSourceIsKnownByItsContent(String name) {
    String source = "/* Lab 3 */\n" + SOURCE;
    assertThat(read(name, source.getBytes(UTF_8)).code().sources()).containsValue(source);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "My class Mine { is below }",
        "#include <stdio.h>\nclass Mine {};",
        "import taba.api.ConsList\nclass Mine : Reverse {}"
      })
  void otherTextIsNot(String text) {
    assertThat(read("handin.c", text.getBytes(UTF_8)).unreadable()).contains("handin.c is not");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tar", "tar.gz", "tar.xz", "7z"})
  void damageIsNamedAndNeverThrown(String format) throws IOException {
    byte[] archive = pack(format, files("Mine.java", SOURCE));
    assertThat(read("lab", Arrays.copyOf(archive, Math.min(600, archive.length - 9))).unreadable())
        .contains("lab is truncated or damaged");
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      byte[] bytes = archive.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      Submission submission = read("lab", bytes);
      assertThat(submission.code().sources().isEmpty()).isEqualTo(submission.unreadable() != null);
    }
  }

  @Test
  void aPasswordIsNamed() throws IOException {
    assertThat(read("lab.7z", Archives.sevenZip(PROJECT, "test".toCharArray())).unreadable())
        .contains("lab.7z is encrypted");
  }

  @Test
  void theLimitsHoldInASmallHeap() throws Exception {
    Map<String, byte[]> zeros = files("A.class", new byte[4 * MEGABYTE]);
    byte[] nested = pack("tar", PROJECT);
    for (int depth = 0; depth < 5; depth++) {
      nested = pack(depth % 2 == 0 ? "7z" : "tar.gz", files("inner", nested));
    }
    byte[] member = compress("gz", new byte[16 * MEGABYTE]);
    ByteBuffer endless = ByteBuffer.allocate(65 * member.length);
    while (endless.hasRemaining()) {
      endless.put(member);
    }
    Map<String, byte[]> large = files("a.bin", new byte[4 * MEGABYTE], "Other.java", "class O {}");
    Map<String, byte[]> batch =
        files(
            "dictionary-7z", sevenZipWithDictionary(pack("7z", PROJECT), DICTIONARY_1_GB),
            "dictionary-xz", xzWithDictionary(pack("tar.xz", PROJECT), DICTIONARY_1_GB),
            "header-7z", sevenZipWithPackedHeaderOfOneGigabyte(),
            "header-tar", compress("gz", tarWithNameOfOneMegabyte()),
            "nesting", nested,
            "ratio-7z", pack("7z", zeros),
            "ratio-gz", pack("tar.gz", zeros),
            "total", endless.array());
    for (int copy = 0; copy < 3; copy++) {
      batch.put("well-7z" + copy, sevenZipWithDictionary(pack("7z", large), DICTIONARY_64_MB));
      batch.put("well-xz" + copy, xzWithDictionary(pack("tar.xz", large), DICTIONARY_64_MB));
    }
    assertThat(SmallJvm.run(Zips.unpacked(temp, batch)))
        .anyMatch(line -> line.matches("dictionary-7z: .*more than 64 MB of memory.*"))
        .anyMatch(line -> line.matches("dictionary-xz: .*more than 64 MB of memory.*"))
        .anyMatch(line -> line.matches("header-7z: .*names take more than 8 MB.*"))
        .anyMatch(line -> line.matches("header-tar: .*header is too long.*"))
        .anyMatch(line -> line.matches("nesting: .*more than 5 deep.*"))
        .anyMatch(line -> line.matches("ratio-7z: .*more than 200 to 1.*"))
        .anyMatch(line -> line.matches("ratio-gz: .*more than 200 to 1.*"))
        .anyMatch(line -> line.matches("total: .*more than 1024 MB.*"))
        .filteredOn(line -> line.matches("well-.*: 1 sources"))
        .hasSize(6);
  }

  private static byte[] tarWithNameOfOneMegabyte() {
    TarArchiveEntry name = new TarArchiveEntry("name", TarArchiveEntry.LF_GNUTYPE_LONGNAME);
    name.setSize(MEGABYTE);
    byte[] tar = new byte[2 * MEGABYTE];
    name.writeEntryHeader(tar);
    return tar;
  }

  private static ByteBuffer fields(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int crc(byte[] bytes, int from, int to) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, to - from);
    return (int) crc.getValue();
  }

  /** Changes the first block's header, which takes bytes 12 to 23. */
  private static byte[] xzWithDictionary(byte[] xz, byte code) {
    assertThat(xz[16]).isEqualTo(DICTIONARY_256_KB);
    xz[16] = code;
    return fields(xz).putInt(20, crc(xz, 12, 20)).array();
  }

  private static byte[] sevenZipWithDictionary(byte[] archive, byte code) {
    String coder = "\41\41\1";
    String text = new String(archive, ISO_8859_1);
    return withChecksums(
        text.replace(coder + (char) DICTIONARY_256_KB, coder + (char) code).getBytes(ISO_8859_1));
  }

  private static byte[] sevenZipWithPackedHeaderOfOneGigabyte() {
    byte[] header = HexFormat.of().parseHex("17060001090000070b0100012121010c0cf0000000400000");
    byte[] archive = new byte[32 + header.length];
    fields(archive)
        .put(HexFormat.of().parseHex("377abcaf271c0004"))
        .putLong(20, header.length)
        .put(32, header);
    return withChecksums(archive);
  }

  private static byte[] withChecksums(byte[] archive) {
    ByteBuffer start = fields(archive);
    start.putInt(28, crc(archive, 32 + (int) start.getLong(12), archive.length));
    start.putInt(8, crc(archive, 12, 32));
    return archive;
  }
}
