package taba.grader.packaging.hosted;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Makes and opens JARs with the JDK's own tools. */
public final class Archives {
  private Archives() {}

  public static SortedMap<String, byte[]> entries(byte[] archive) throws IOException {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return entries;
  }

  public static List<Path> files(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  public static void compile(List<Path> sources, String classPath, Path classes) {
    List<String> arguments =
        new ArrayList<>(List.of("-parameters", "-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", classPath, "-d", classes.toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    tool("javac", arguments);
  }

  /** A JAR of all that is in the folders. */
  public static void jar(Path jar, Path... folders) {
    List<String> arguments = new ArrayList<>(List.of("cf", jar.toString()));
    for (Path folder : folders) {
      arguments.addAll(List.of("-C", folder.toString(), "."));
    }
    tool("jar", arguments);
  }

  private static void tool(String name, List<String> arguments) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log);
    int exit =
        ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments.toArray(String[]::new));
    assertThat(exit).as("%s", log).isZero();
  }
}
