package taba.grader.engine.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * A javac file manager that remembers the listings and bytes of the JDK's modules from one
 * compilation to the next. It holds no symbols and nothing of a submission. It serves one
 * compilation at a time.
 */
final class JdkFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  /** Several times what ordinary sources need. Past it, class files are read each time. */
  private static final int MAX_KEPT_BYTES = 8 << 20;

  /** What has been read of one of the JDK's modules. */
  private static final class ModuleContents {
    final Map<String, List<JavaFileObject>> packages = new HashMap<>();
    @Nullable JavaFileObject descriptor;
  }

  private final Map<Location, ModuleContents> modules = new HashMap<>();
  private int keptBytes;

  JdkFileManager(JavaCompiler compiler) throws IOException {
    super(compiler.getStandardFileManager(null, Locale.ROOT, UTF_8));
    // Left unset, it would be the grader's own class path.
    fileManager.setLocation(StandardLocation.CLASS_PATH, List.of());
    for (Set<Location> group :
        fileManager.listLocationsForModules(StandardLocation.SYSTEM_MODULES)) {
      group.forEach(module -> modules.put(module, new ModuleContents()));
    }
  }

  /** Of a module, it lists only the class files: javac has no use for the JDK's resources. */
  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<Kind> kinds, boolean recurse) throws IOException {
    ModuleContents module = modules.get(location);
    if (module == null || recurse || !kinds.contains(Kind.CLASS)) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> classes = module.packages.get(packageName);
    if (classes == null) {
      classes = new ArrayList<>();
      for (JavaFileObject file : super.list(location, packageName, Set.of(Kind.CLASS), false)) {
        classes.add(new JdkClassFile(file, super.inferBinaryName(location, file)));
      }
      // A package that the JDK lacks has a name of the submission's choosing.
      if (!classes.isEmpty()) {
        module.packages.put(packageName, classes);
      }
    }
    return classes;
  }

  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String className, Kind kind) throws IOException {
    ModuleContents module = modules.get(location);
    if (module == null || kind != Kind.CLASS || !className.equals("module-info")) {
      return super.getJavaFileForInput(location, className, kind);
    } else if (module.descriptor == null) {
      JavaFileObject file = super.getJavaFileForInput(location, className, kind);
      module.descriptor = file == null ? null : new JdkClassFile(file, className);
    }
    return module.descriptor;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof JdkClassFile known
        ? known.binaryName
        : super.inferBinaryName(location, file);
  }

  private final class JdkClassFile extends ForwardingJavaFileObject<JavaFileObject> {
    private final String binaryName;
    private byte @Nullable [] kept;

    JdkClassFile(JavaFileObject file, String binaryName) {
      super(file);
      this.binaryName = binaryName;
    }

    @Override
    public Kind getKind() {
      return Kind.CLASS;
    }

    @Override
    public InputStream openInputStream() throws IOException {
      byte[] bytes = kept;
      if (bytes == null) {
        try (InputStream in = super.openInputStream()) {
          bytes = in.readAllBytes();
        }
        if (keptBytes + bytes.length <= MAX_KEPT_BYTES) {
          keptBytes += bytes.length;
          kept = bytes;
        }
      }
      return new ByteArrayInputStream(bytes);
    }
  }
}
