package taba.grader.gradebook.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;
import taba.grader.model.UsageException;
import taba.grader.support.Numbers;

/**
 * Reads the first visible sheet of an .xlsx workbook as CSV text, with its row numbers kept. The
 * one small library for this, fastexcel, refuses Strict workbooks and cells of type date.
 */
final class WorkbookReader {
  private static final int MAX_PART_BYTES = 64 << 20;
  private static final int MAX_CELLS = 4_000_000;
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final long SECONDS_A_DAY = 86_400;

  private interface ElementHandler {
    void start(XMLStreamReader xml) throws XMLStreamException, IOException;
  }

  private final ZipFile zip;
  private final List<String> strings = new ArrayList<>();
  private final List<String> styles = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();
  private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);
  private int width;

  private WorkbookReader(ZipFile zip) {
    this.zip = zip;
  }

  /** Empty if the file is no such workbook. */
  static Optional<String> csv(Path file, String remedy) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry("xl/workbook.xml") == null
          ? Optional.empty()
          : Optional.of(new WorkbookReader(zip).read(file, remedy));
    } catch (IOException notAZip) {
      return Optional.empty();
    }
  }

  private String read(Path file, String remedy) {
    try {
      String sheet = firstSheet();
      scan(
          "xl/sharedStrings.xml",
          xml -> {
            if (is(xml, "si")) {
              strings.add(text(xml));
            }
          });
      readStyles();
      scan(sheet, this::rowOrCell);
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | ArithmeticException
        | DateTimeException e) {
      throw new UsageException(file + " is a workbook that is damaged or too large. " + remedy, e);
    }
    StringBuilder csv = new StringBuilder();
    for (List<String> row : rows) {
      row.addAll(Collections.nCopies(width - row.size(), ""));
      csv.append(CsvSheet.line(row));
    }
    return csv.toString();
  }

  private String firstSheet() throws IOException, XMLStreamException {
    List<String> ids = new ArrayList<>();
    scan(
        "xl/workbook.xml",
        xml -> {
          if (is(xml, "sheet") && List.of("", "visible").contains(attribute(xml, "state"))) {
            ids.add(attribute(xml, "id"));
          } else if (is(xml, "workbookPr") && attribute(xml, "date1904").matches("1|true")) {
            dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
          }
        });
    List<String> targets = new ArrayList<>();
    scan(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          if (attribute(xml, "Id").equals(ids.get(0))) {
            targets.add(attribute(xml, "Target"));
          }
        });
    String target = targets.get(0);
    return target.startsWith("/") ? target.substring(1) : "xl/" + target;
  }

  /** Keeps each cell style's number format, without its literal text. */
  private void readStyles() throws IOException, XMLStreamException {
    Map<String, String> formats = new HashMap<>(Map.of("9", "%", "10", "%", "22", "d h"));
    List.of("14", "15", "16", "17").forEach(id -> formats.put(id, "d"));
    scan(
        "xl/styles.xml",
        xml -> {
          if (is(xml, "numFmt")) {
            String code =
                attribute(xml, "formatCode").replaceAll("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.", "");
            formats.put(attribute(xml, "numFmtId"), code.toLowerCase(Locale.ROOT));
          } else if (is(xml, "cellXfs")) {
            styles.clear();
          } else if (is(xml, "xf")) {
            styles.add(formats.getOrDefault(attribute(xml, "numFmtId"), ""));
          }
        });
  }

  private void rowOrCell(XMLStreamReader xml) throws XMLStreamException, IOException {
    String place = attribute(xml, "r");
    if (is(xml, "row")) {
      int number = place.isEmpty() ? rows.size() + 1 : Integer.parseInt(place);
      while (rows.size() < Math.min(number, MAX_CELLS)) {
        rows.add(new ArrayList<>());
      }
    } else if (is(xml, "c")) {
      List<String> row = rows.get(rows.size() - 1);
      int column =
          place.chars().filter(Character::isLetter).reduce(0, (n, c) -> n * 26 + c - 'A' + 1);
      String value = value(attribute(xml, "t"), attribute(xml, "s"), text(xml));
      if (!value.isEmpty() || place.isEmpty()) {
        width = Math.max(width, Math.max(column, row.size() + 1));
        if ((long) width * rows.size() > MAX_CELLS) {
          throw new IOException("too many cells");
        }
        row.addAll(Collections.nCopies(Math.max(0, column - 1 - row.size()), ""));
        row.add(value.intern()); // A gradebook has millions of cells, but few distinct ones.
      }
    }
  }

  private String value(String type, String style, String stored) {
    if (stored.isEmpty() || !List.of("", "n", "s").contains(type)) {
      return stored;
    } else if (type.equals("s")) {
      return strings.get(Integer.parseInt(stored));
    }
    BigDecimal number = BigDecimal.valueOf(Double.parseDouble(stored)).round(SHOWN_DIGITS);
    String format = style.isEmpty() || styles.isEmpty() ? "" : styles.get(Integer.parseInt(style));
    if (format.matches(".*[dy].*")) {
      LocalDateTime time = dayZero.plusSeconds(Math.round(number.doubleValue() * SECONDS_A_DAY));
      boolean dateAlone = !format.contains("h") && time.toLocalTime().equals(LocalTime.MIDNIGHT);
      return dateAlone ? time.toLocalDate().toString() : time.toString().replace('T', ' ');
    }
    return format.contains("%")
        ? Numbers.plain(number.movePointRight(2)) + "%"
        : Numbers.plain(number);
  }

  /** The text of a cell or a shared string, without formulas and phonetic guides. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (!(xml.next() == XMLStreamConstants.END_ELEMENT && is(xml, element))) {
      if (xml.hasName() && is(xml, "rPh")) {
        phonetic = xml.isStartElement();
      } else if (xml.isStartElement() && !phonetic && (is(xml, "t") || is(xml, "v"))) {
        text.append(xml.getElementText());
      }
    }
    return text.toString().replace("_x000D_", "");
  }

  private void scan(String part, ElementHandler handler) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      // A part that is cut off here is no longer XML, and so is refused.
      XMLStreamReader xml =
          factory.createXMLStreamReader(
              BoundedInputStream.builder().setInputStream(in).setMaxCount(MAX_PART_BYTES).get());
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          handler.start(xml);
        }
      }
    }
  }

  private static boolean is(XMLStreamReader xml, String element) {
    return xml.getLocalName().equals(element);
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
