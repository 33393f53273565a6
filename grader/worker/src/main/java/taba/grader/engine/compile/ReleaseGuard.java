package taba.grader.engine.compile;

import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import taba.grader.outline.ClassFileInfo;
import taba.grader.outline.RunningJdk;

/**
 * Makes class files that were built for a later Java than the assignment's fail as they would on
 * the assignment's own JDK. Each class or member that its library lacks is renamed to one that no
 * library has, so the JVM throws a linkage error if that is ever reached.
 */
final class ReleaseGuard extends Remapper {
  /** Ends each new name. Reports cut a linkage error's message off at such a remark. */
  private static final String REMARK = " (added in a later Java)";

  private static final int VERSION_OFFSET = 4;

  private final ReleaseLibrary library;
  private final Map<String, byte[]> submitted;
  private final Map<String, ClassNode> parsed = new HashMap<>();

  private ReleaseGuard(ReleaseLibrary library, Map<String, byte[]> submitted) {
    super(Opcodes.ASM9);
    this.library = library;
    this.submitted = submitted;
  }

  /** Replaces those of the classes that were built for a later release. */
  static void apply(SortedMap<String, byte[]> classes, int release) {
    if (classes.values().stream().allMatch(bytes -> ClassFileInfo.release(bytes) <= release)) {
      return;
    }
    Optional<ReleaseLibrary> library = ReleaseLibrary.of(release);
    if (library.isPresent()) {
      ReleaseGuard guard = new ReleaseGuard(library.get(), Map.copyOf(classes));
      classes.replaceAll(
          (name, bytes) -> ClassFileInfo.release(bytes) > release ? guard.rewrite(bytes) : bytes);
    }
  }

  private byte[] rewrite(byte[] bytes) {
    try {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(RunningJdk.loadable(bytes)).accept(new ClassRemapper(writer, this), 0);
      // The version is put back, since the advice names the release that it was built for.
      return ByteBuffer.wrap(writer.toByteArray())
          .put(VERSION_OFFSET, bytes, VERSION_OFFSET, Integer.BYTES)
          .array();
    } catch (RuntimeException damaged) {
      // It is reported when it is loaded, like any other damaged class.
      return bytes;
    }
  }

  @Override
  public String map(String name) {
    return name.startsWith("java/") && !isSupplied(name) && library.find(name) == null
        ? name + REMARK
        : name;
  }

  /** The JVM's message has the signature in quotes, so the name carries the end of both. */
  @Override
  public String mapMethodName(String owner, String name, String descriptor) {
    if (name.startsWith("<")
        || !lacks(
            owner,
            type ->
                type.methods.stream()
                    .anyMatch(m -> m.name.equals(name) && m.desc.equals(descriptor)))) {
      return name;
    }
    String parameters =
        Arrays.stream(Type.getArgumentTypes(descriptor))
            .map(type -> type.getClassName().replaceFirst(".*\\.", "").replace("[]", " array"))
            .collect(joining(", "));
    return name + "(" + parameters + ")'" + REMARK;
  }

  @Override
  public String mapFieldName(String owner, String name, String descriptor) {
    return lacks(owner, type -> type.fields.stream().anyMatch(field -> field.name.equals(name)))
        ? name + "'" + REMARK
        : name;
  }

  /** The instrumenter supplies what students may use of these, the same on every JDK. */
  private static boolean isSupplied(String name) {
    return name.equals("java/lang/MatchException")
        || name.equals("java/lang/Thread")
        || name.startsWith("java/lang/runtime/");
  }

  /** Whether the owner and all its ancestors are known, and none of them has the member. */
  private boolean lacks(String owner, Predicate<ClassNode> declares) {
    Set<String> seen = new HashSet<>(Set.of(owner));
    Deque<String> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      ClassNode type = find(pending.pop());
      if (type == null || declares.test(type)) {
        return false;
      }
      type.interfaces.stream().filter(seen::add).forEach(pending::add);
      if (type.superName != null && seen.add(type.superName)) {
        pending.add(type.superName);
      }
    }
    return true;
  }

  private @Nullable ClassNode find(String name) {
    byte[] bytes = submitted.get(name);
    if (bytes == null) {
      return isSupplied(name) ? null : library.find(name);
    }
    return parsed.computeIfAbsent(name, unused -> ReleaseLibrary.members(bytes));
  }
}
