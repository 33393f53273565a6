package taba.grader.engine.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.jspecify.annotations.Nullable;
import taba.grader.outline.RunningJdk;
import taba.grader.support.JavaRelease;

/** The types and packages that one run of ecj sees: the JDK's, and a class path in memory. */
final class EcjNameEnvironment implements INameEnvironment {
  private final EcjJdkTypes jdk = EcjJdkTypes.of(JavaRelease.current());
  private final Map<String, byte[]> classPath;
  private final Set<String> packages = new HashSet<>();
  private final Set<String> packagesAndParents;

  EcjNameEnvironment(Map<String, byte[]> classPath, List<PendingSource> sources) {
    this.classPath = classPath;
    classPath.keySet().forEach(name -> packages.add(EcjJdkTypes.parent(name)));
    sources.forEach(source -> packages.add(EcjJdkTypes.parent(source.outline().folder())));
    packagesAndParents = EcjJdkTypes.withParents(packages);
  }

  /** Whether the submission has a class in a package of the JDK's, which only javac refuses. */
  boolean splitsAJdkPackage() {
    return packages.stream().anyMatch(jdk::exports);
  }

  @Override
  public @Nullable NameEnvironmentAnswer findType(char[][] name) {
    return find(new String(CharOperation.concatWith(name, '/')));
  }

  @Override
  public @Nullable NameEnvironmentAnswer findType(char[] simpleName, char[][] packageName) {
    return find(new String(CharOperation.concatWith(packageName, simpleName, '/')));
  }

  @Override
  public boolean isPackage(char[][] parent, char[] simpleName) {
    String name = new String(CharOperation.concatWith(parent, simpleName, '/'));
    return packagesAndParents.contains(name) || jdk.isPackage(name);
  }

  @Override
  public void cleanup() {}

  private @Nullable NameEnvironmentAnswer find(String name) {
    byte[] bytes = classPath.get(name);
    try {
      ClassFileReader type =
          bytes == null
              ? jdk.find(name)
              : new ClassFileReader(RunningJdk.loadable(bytes), name.toCharArray());
      return type == null ? null : new NameEnvironmentAnswer(type, null);
    } catch (ClassFormatException damaged) {
      throw new IllegalArgumentException(name, damaged);
    }
  }
}
