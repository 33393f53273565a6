package taba.grader.engine.instrument;

import java.util.List;
import java.util.Set;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Which of a student's calls into the JDK are watched, and which are changed. */
final class LibraryCalls {
  private static final String LIST = "taba/api/ConsList";

  /** Each has a method of the same name in the probes' Substitutes. */
  private static final Set<String> SUBSTITUTED =
      Set.of(
          "java/lang/Math.random()",
          "java/lang/StrictMath.random()",
          "java/lang/String.intern()",
          "java/lang/System.arraycopy(Ljava/lang/Object;ILjava/lang/Object;II)",
          "java/lang/System.currentTimeMillis()",
          "java/lang/System.nanoTime()",
          "java/time/Instant.now()",
          "java/util/Collections.shuffle(Ljava/util/List;)",
          "java/util/concurrent/CompletableFuture.completedFuture(Ljava/lang/Object;)",
          "java/util/concurrent/CompletableFuture.failedFuture(Ljava/lang/Throwable;)",
          "java/util/logging/Logger.getAnonymousLogger()",
          "java/util/logging/Logger.getGlobal()",
          "java/util/logging/Logger.getLogger(Ljava/lang/String;)",
          "java/util/stream/IntStream.concat"
              + "(Ljava/util/stream/IntStream;Ljava/util/stream/IntStream;)",
          "java/util/stream/LongStream.concat"
              + "(Ljava/util/stream/LongStream;Ljava/util/stream/LongStream;)",
          "java/util/stream/Stream.distinct()",
          "java/util/stream/Stream.sorted()",
          "java/util/stream/Stream.sorted(Ljava/util/Comparator;)",
          "java/util/stream/Stream.concat(Ljava/util/stream/Stream;Ljava/util/stream/Stream;)");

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

  static void emit(
      MethodVisitor code,
      ClassHierarchy hierarchy,
      int opcode,
      String owner,
      String name,
      String descriptor,
      boolean face) {
    boolean foldLeft = name.equals("foldLeft") && (owner + "$").startsWith(LIST + "$");
    if ((foldLeft && hierarchy.isGiven(owner)) || isSubstituted(owner, name, descriptor)) {
      String receiver = opcode == Opcodes.INVOKESTATIC ? "" : "L" + (foldLeft ? LIST : owner) + ";";
      String type = "(" + receiver + descriptor.substring(1);
      code.visitMethodInsn(Opcodes.INVOKESTATIC, InternalNames.SUBSTITUTES, name, type, false);
      return;
    }
    String type = descriptor;
    if (owner.equals("java/util/Random")
        && name.equals(InternalNames.CONSTRUCTOR)
        && type.equals("()V")) {
      code.visitFieldInsn(Opcodes.GETSTATIC, InternalNames.SUBSTITUTES, "SEED", "J");
      type = "(J)V";
    } else if (owner.equals("java/util/stream/StreamSupport") && type.contains("Z)")) {
      // The last argument asks for a parallel stream; it gets a sequential one.
      code.visitInsn(Opcodes.POP);
      code.visitInsn(Opcodes.ICONST_0);
    }
    boolean own = name.equals("finalize") && hierarchy.declares(owner, name, type);
    code.visitMethodInsn(opcode, owner, own ? InternalNames.defused(name, type) : name, type, face);
  }

  /** Whether the call never reaches the JDK's method, and so is harmless whatever that does. */
  static boolean isSubstituted(String owner, String name, String descriptor) {
    return owner.startsWith("java/")
        && SUBSTITUTED.contains(
            owner + "." + name + descriptor.substring(0, descriptor.indexOf(')') + 1));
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
