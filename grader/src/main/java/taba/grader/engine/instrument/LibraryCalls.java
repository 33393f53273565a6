package taba.grader.engine.instrument;

import java.util.List;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Which of a student's calls into the JDK are watched, and which are changed. */
final class LibraryCalls {
  private static final String LIST = "taba/api/ConsList";

  private static final List<String> NEVER_GROWING =
      List.of("java/io/PrintStream", "java/lang/Object", "java/lang/String", "java/util/Optional");

  private LibraryCalls() {}

  /** Whether the call may run JDK code that keeps or returns a container. */
  static boolean isWatched(ClassHierarchy hierarchy, String owner, String name, String descriptor) {
    if (hierarchy.isGiven(owner)) {
      return descriptor.endsWith(")Ljava/util/List;") || name.equals("toString");
    }
    if (hierarchy.own(owner) == null) {
      return hierarchy.isForeign(owner)
          && !TypeConversions.isBox(Type.getObjectType(owner))
          && !(owner.startsWith("java/util/function/") && !owner.endsWith("Consumer"));
    }
    return !hierarchy.declares(owner, name, descriptor);
  }

  static boolean mayGrow(String owner) {
    return !NEVER_GROWING.contains(owner) && !owner.startsWith(LIST);
  }

  /** Writes the call, or that of its substitute. The target is the class that has the method. */
  static void emit(
      MethodVisitor code,
      ClassHierarchy hierarchy,
      int opcode,
      String owner,
      String target,
      String name,
      String descriptor,
      boolean face) {
    boolean foldLeft =
        name.equals("foldLeft") && (owner + "$").startsWith(LIST + "$") && hierarchy.isGiven(owner);
    String holder =
        foldLeft ? InternalNames.SUBSTITUTES : JdkSubstitution.holder(target, name, descriptor);
    if (holder != null) {
      String receiver = opcode == Opcodes.INVOKESTATIC ? "" : "L" + (foldLeft ? LIST : owner) + ";";
      String type = "(" + receiver + descriptor.substring(1);
      code.visitMethodInsn(Opcodes.INVOKESTATIC, holder, name, type, false);
      return;
    }
    String type = JdkSubstitution.supplyArgument(code, target, name, descriptor);
    boolean own = name.equals("finalize") && hierarchy.declares(owner, name, type);
    code.visitMethodInsn(opcode, owner, own ? InternalNames.defused(name, type) : name, type, face);
  }

  /** Whether an invokedynamic is a string concatenation or a record's method, and nothing more. */
  static boolean isCompilers(Handle link, Object[] arguments, ClassOutline host) {
    boolean record = link.getOwner().equals("java/lang/runtime/ObjectMethods");
    for (Object argument : arguments) {
      if (argument instanceof ConstantDynamic
          || (argument instanceof Handle getter && !(record && isOwnField(getter, host)))) {
        return false;
      }
    }
    return record || link.getOwner().equals("java/lang/invoke/StringConcatFactory");
  }

  private static boolean isOwnField(Handle getter, ClassOutline host) {
    return getter.getTag() == Opcodes.H_GETFIELD
        && getter.getOwner().equals(host.name())
        && host.members().contains(getter.getName() + getter.getDesc());
  }
}
