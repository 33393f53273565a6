package taba.grader.engine.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import taba.grader.outline.RunningJdk;

/** A javac file manager that reads the class path from memory and writes class files to memory. */
final class InMemoryFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final SortedMap<String, byte[]> classPath;
  private final SortedMap<String, byte[]> written = new TreeMap<>();

  InMemoryFileManager(StandardJavaFileManager jdk, SortedMap<String, byte[]> classPath) {
    super(jdk);
    this.classPath = classPath;
  }

  SortedMap<String, byte[]> written() {
    return written;
  }

  static URI uri(String path) {
    try {
      return new URI("memory", null, "/submission/" + path, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.CLASS_PATH) {
      return super.list(location, packageName, kinds, recurse);
    } else if (!kinds.contains(JavaFileObject.Kind.CLASS)) {
      return List.of();
    }
    String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    return classPath.tailMap(folder).keySet().stream()
        .takeWhile(name -> name.startsWith(folder))
        .filter(name -> recurse || name.indexOf('/', folder.length()) < 0)
        .<JavaFileObject>map(InMemoryClassFile::new)
        .toList();
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof InMemoryClassFile bytes
        ? bytes.name.replace('/', '.')
        : super.inferBinaryName(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    return new InMemoryClassFile(className.replace('.', '/'));
  }

  private final class InMemoryClassFile extends SimpleJavaFileObject {
    private final String name;

    InMemoryClassFile(String name) {
      super(uri(name + ".class"), Kind.CLASS);
      this.name = name;
    }

    @Override
    public InputStream openInputStream() {
      byte[] bytes = classPath.getOrDefault(name, new byte[0]);
      return new ByteArrayInputStream(RunningJdk.loadable(bytes));
    }

    @Override
    public OutputStream openOutputStream() {
      return new ByteArrayOutputStream() {
        @Override
        public void close() {
          written.put(name, toByteArray());
        }
      };
    }
  }
}
