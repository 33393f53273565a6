package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Keeps what the compiler allowed from failing in the JVM. Given classes and a program's own are
 * defined by different loaders, so to the JVM they are never in one package or one nest.
 */
final class MemberAccess {
  private MemberAccess() {}

  /** Makes a given class and all its members public, such as a node's package-private fields. */
  static void open(ClassNode given) {
    given.access |= Opcodes.ACC_PUBLIC;
    given.fields.forEach(field -> field.access = opened(field.access));
    given.methods.stream()
        .filter(method -> !method.name.equals("<clinit>"))
        .forEach(method -> method.access = opened(method.access));
  }

  private static int opened(int access) {
    return (access & ~(Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED)) | Opcodes.ACC_PUBLIC;
  }

  /** The classes of a reference program that is nested in its exercise get a nest of their own. */
  static void leaveGivenNest(ClassNode own, ClassHierarchy hierarchy) {
    String host = own.nestHostClass;
    if (host != null && hierarchy.isGiven(host)) {
      List<String> nest = new ArrayList<>(hierarchy.ownNames());
      nest.removeIf(name -> !name.startsWith(host + "$") && !name.equals(own.name));
      nest.sort(null);
      String first = nest.remove(0);
      own.nestHostClass = first.equals(own.name) ? null : first;
      own.nestMembers = first.equals(own.name) ? nest : null;
    }
  }
}
