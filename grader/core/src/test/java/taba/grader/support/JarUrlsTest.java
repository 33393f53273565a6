package taba.grader.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import taba.grader.intake.Zips;

class JarUrlsTest {
  private static final String NAME = JarUrls.class.getName();
  private static final String CLASS_FILE = NAME.replace('.', '/') + ".class";

  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"plain", "Java!", "a!/b!", "100% %21 #1"})
  void aResourceIsReadBelowAnyFolder(String folder) throws IOException {
    try (URLClassLoader loader = loaderOf(JarUrls.of(jarIn(folder)));
        InputStream text = loader.getResourceAsStream("statement.txt")) {
      assertThat(text).hasContent("There and back again");
    }
  }

  @Test
  void onlyAnUnescapedExclamationMarkHidesResources() throws Exception {
    Path jar = jarIn("Java!");
    try (URLClassLoader unescaped = loaderOf(jar.toUri().toURL());
        URLClassLoader escaped = loaderOf(JarUrls.of(jar))) {
      assertThat(JarUrls.hidesResources(unescaped.loadClass(NAME))).isTrue();
      assertThat(JarUrls.hidesResources(escaped.loadClass(NAME))).isFalse();
    }
  }

  private static URLClassLoader loaderOf(URL jar) {
    return new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
  }

  private Path jarIn(String folder) throws IOException {
    try (InputStream classFile = JarUrls.class.getResourceAsStream("/" + CLASS_FILE)) {
      Map<String, byte[]> files =
          Zips.files("statement.txt", "There and back again", CLASS_FILE, classFile.readAllBytes());
      return Zips.write(root.resolve(folder).resolve("exercise.jar"), Zips.zip(files));
    }
  }
}
