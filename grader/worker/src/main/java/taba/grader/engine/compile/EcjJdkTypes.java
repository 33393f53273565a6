package taba.grader.engine.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's exported types in one release, parsed for ecj. They are all that one run of ecj leaves
 * to the next, and hold nothing of a submission.
 */
final class EcjJdkTypes {
  /** Several times what ordinary sources need. Past it, class files are read each time. */
  private static final int MAX_KEPT_BYTES = 4 << 20;

  private static final Map<Integer, EcjJdkTypes> RELEASES = new HashMap<>();

  private final Set<String> exported;
  private final Set<String> packagesAndParents;
  private final Function<String, byte @Nullable []> files;
  private final Map<String, ClassFileReader> kept = new HashMap<>();
  private int keptBytes;

  private EcjJdkTypes(Set<String> exported, Function<String, byte @Nullable []> files) {
    this.exported = exported;
    this.packagesAndParents = withParents(exported);
    this.files = files;
  }

  static synchronized EcjJdkTypes of(int release) {
    return RELEASES.computeIfAbsent(
        release, unused -> release < Runtime.version().feature() ? earlier(release) : running());
  }

  private static EcjJdkTypes running() {
    Map<String, Module> modules = exportingModules();
    return new EcjJdkTypes(modules.keySet(), name -> read(modules.get(parent(name)), name));
  }

  /** If the JDK does not describe the release, there are no types, and nothing compiles. */
  private static EcjJdkTypes earlier(int release) {
    return ReleaseLibrary.of(release)
        .map(library -> new EcjJdkTypes(exportingModules().keySet(), library::classFile))
        .orElseGet(() -> new EcjJdkTypes(Set.of(), name -> null));
  }

  private static Map<String, Module> exportingModules() {
    Map<String, Module> modules = new HashMap<>();
    for (Module module : ModuleLayer.boot().modules()) {
      for (ModuleDescriptor.Exports exports : module.getDescriptor().exports()) {
        if (!exports.isQualified()) {
          modules.put(exports.source().replace('.', '/'), module);
        }
      }
    }
    return modules;
  }

  private static byte @Nullable [] read(@Nullable Module module, String name) {
    try (InputStream in = module == null ? null : module.getResourceAsStream(name + ".class")) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean exports(String packageName) {
    return exported.contains(packageName);
  }

  boolean isPackage(String name) {
    return packagesAndParents.contains(name);
  }

  /** The type with this internal name; null if there is none. */
  synchronized @Nullable ClassFileReader find(String name) throws ClassFormatException {
    ClassFileReader type = kept.get(name);
    byte[] bytes = type == null && exports(parent(name)) ? files.apply(name) : null;
    if (bytes != null) {
      type = new ClassFileReader(bytes, name.toCharArray(), true);
      if (keptBytes + bytes.length <= MAX_KEPT_BYTES) {
        keptBytes += bytes.length;
        kept.put(name, type);
      }
    }
    return type;
  }

  /** An internal name less its last part. */
  static String parent(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }

  static Set<String> withParents(Set<String> packages) {
    Set<String> all = new HashSet<>();
    for (String each : packages) {
      String name = each;
      while (!name.isEmpty() && all.add(name)) {
        name = parent(name);
      }
    }
    return all;
  }
}
