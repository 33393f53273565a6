package taba.grader.engine.instrument;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.sandbox.JdkAllowlist;
import taba.grader.engine.sandbox.JdkClasses;

/** Says whether an instruction in student code reaches something forbidden, and if so what. */
final class SandboxPolicy {
  private final ClassHierarchy hierarchy;

  SandboxPolicy(ClassHierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** For a call or a field access. An inherited member is judged as its JDK ancestors' member. */
  @Nullable String refusal(String owner, String member, String descriptor) {
    if (member.startsWith(InternalNames.RESERVED)
        || JdkAllowlist.refusesAnywhere(member, descriptor)) {
      return describe(owner, member);
    }
    if (owner.startsWith("[")
        || JdkSubstitution.holder(owner, member, descriptor) != null
        || hierarchy.declares(owner, member, descriptor)) {
      return null;
    }
    for (String type : hierarchy.ancestors(owner)) {
      if (isGuarded(type) && !JdkAllowlist.allows(type, member, descriptor)) {
        return describe(type, member);
      }
    }
    return null;
  }

  /** For the {@code new} instruction, which already initializes the class. */
  @Nullable String refusalOfNew(String type) {
    return isGuarded(type) && !JdkAllowlist.allows(type)
        ? describe(type, InternalNames.CONSTRUCTOR)
        : null;
  }

  /** For making an object of a student's class or a lambda of this type. */
  @Nullable String refusalOfSubtype(String type) {
    for (String ancestor : hierarchy.ancestors(type)) {
      if (isGuarded(ancestor) && !JdkAllowlist.allowsSubtypes(ancestor)) {
        return ancestor.replace('/', '.');
      }
    }
    return null;
  }

  /** For a constant that an instruction loads. */
  static @Nullable String refusalOfConstant(Object constant) {
    if (constant instanceof Handle) {
      return "a method handle";
    }
    return constant instanceof ConstantDynamic ? "a dynamic constant" : null;
  }

  /** For an invokedynamic, which may only be a string concatenation or a record's method. */
  static @Nullable String refusalOfBootstrap(InvokeDynamicInsnNode call, ClassOutline host) {
    String owner = call.bsm.getOwner();
    boolean record = owner.equals("java/lang/runtime/ObjectMethods");
    boolean allowed = record || owner.equals("java/lang/invoke/StringConcatFactory");
    for (Object argument : call.bsmArgs) {
      allowed &= refusalOfConstant(argument) == null || (record && readsOwnField(argument, host));
    }
    return allowed ? null : "the bootstrap method " + describe(owner, call.bsm.getName());
  }

  private static boolean readsOwnField(Object constant, ClassOutline host) {
    return constant instanceof Handle getter
        && getter.getTag() == Opcodes.H_GETFIELD
        && getter.getOwner().equals(host.name())
        && host.members().contains(getter.getName() + getter.getDesc());
  }

  /** A class that exists nowhere is left to fail as a class that cannot be loaded. */
  private boolean isGuarded(String type) {
    return hierarchy.isForeign(type)
        && (type.matches("taba/(grader|spi|schema|derive|reference|definitions)/.*")
            || JdkClasses.find(type).isPresent());
  }

  private static String describe(String type, String member) {
    String name = type.replace('/', '.');
    return member.equals(InternalNames.CONSTRUCTOR) ? "new " + name : name + "." + member;
  }
}
