package taba.grader.engine.instrument;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.ControlFlow;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TailCallDetector;
import taba.grader.engine.instrument.bytecode.TypeConversions;
import taba.grader.engine.recording.ProbeSite;

/** Writes a student's method, with the sandbox's checks and the probes that watch its data. */
final class StudentProbes extends FlowProbes {
  /** The descriptors of the values that xASTORE instructions store, from IASTORE on. */
  private static final List<String> STORED =
      List.of("I", "J", "F", "D", "Ljava/lang/Object;", "I", "I", "I");

  /** A method with more local variables than this could use them as an array. */
  private static final int MAX_FREE_VARIABLES = 48;

  private final ClassHierarchy hierarchy;
  private final SandboxPolicy policy;

  /** For each NEW whose constructor is yet to be called, its type if a copy stays on the stack. */
  private final Deque<String> unfinished = new ArrayDeque<>();

  private boolean superCalled;

  StudentProbes(MethodPlan plan, ClassHierarchy hierarchy, MethodVisitor code) {
    super(plan, code);
    this.hierarchy = hierarchy;
    this.policy = new SandboxPolicy(hierarchy);
  }

  @Override
  void writeStart() {
    if (plan.isConstructor()) {
      refuse(policy.refusalOfSubtype(plan.owner.name()));
    }
    if (plan.depthVariable > MAX_FREE_VARIABLES) {
      mark();
      code.visitLdcInsn(plan.owner.name() + "." + plan.method.name + plan.method.desc);
      BytecodeEmitter.number(code, plan.depthVariable);
      BytecodeEmitter.probe(code, "manyVariables", "(Ljava/lang/String;I)V");
    }
  }

  @Override
  void write(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      writeCall(call);
    } else if (instruction instanceof FieldInsnNode access) {
      writeFieldAccess(access);
    } else if (instruction instanceof InvokeDynamicInsnNode call) {
      writeDynamicCall(call);
    } else {
      writeOther(instruction);
    }
  }

  private void writeOther(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode == Opcodes.NEW) {
      String type = ((TypeInsnNode) instruction).desc;
      refuse(policy.refusalOfNew(type));
      AbstractInsnNode next = ControlFlow.following(instruction);
      unfinished.push(next != null && next.getOpcode() == Opcodes.DUP ? type : "");
    } else if (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE) {
      BytecodeEmitter.number(code, plan.site(line, ProbeSite.Use.IDENTITY_TEST));
      BytecodeEmitter.callStatic(
          code,
          InternalNames.PROBES + "IdentityTests",
          "same",
          "(Ljava/lang/Object;Ljava/lang/Object;I)Z");
      Label target = ((JumpInsnNode) instruction).label.getLabel();
      code.visitJumpInsn(opcode == Opcodes.IF_ACMPEQ ? Opcodes.IFNE : Opcodes.IFEQ, target);
      return;
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      mark();
      underArguments(
          new Type[] {Type.getType(STORED.get(opcode - Opcodes.IASTORE))},
          () -> {
            code.visitInsn(Opcodes.DUP2);
            BytecodeEmitter.probe(code, "stored", "(Ljava/lang/Object;I)V");
          });
    } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      mark();
      reportIndex();
    } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
      mark();
      CostProbes.beforeNewArray(code, instruction);
    } else if (instruction instanceof LdcInsnNode constant) {
      refuse(SandboxPolicy.refusalOfConstant(constant.cst));
    }
    copy(instruction);
    if (opcode == Opcodes.NEWARRAY
        || opcode == Opcodes.ANEWARRAY
        || opcode == Opcodes.MULTIANEWARRAY) {
      mark();
      report("made");
    }
    if (opcode == Opcodes.MULTIANEWARRAY) {
      CostProbes.charge(code, "copied");
    }
  }

  private void writeCall(MethodInsnNode call) {
    Optional<FieldInsnNode> getter =
        NodeAccess.isOnlyTested(call) ? hierarchy.getterOf(call) : Optional.empty();
    if (getter.isPresent()) {
      // The getter would report an advance.
      getter.get().accept(code);
      return;
    }
    if (!MethodPlan.isRootConstructor(call)) {
      boolean tail = TailCallDetector.isTail(call);
      markSite(plan.site(line, tail ? ProbeSite.Use.TAIL_CALL : ProbeSite.Use.CALL));
    }
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    String target = isStatic ? hierarchy.resolve(call.owner, call.name, call.desc) : call.owner;
    refuse(policy.refusal(target, call.name, call.desc));
    boolean constructs = call.name.equals(InternalNames.CONSTRUCTOR);
    superCalled |= constructs && unfinished.isEmpty();
    boolean leavesObject =
        constructs && !unfinished.isEmpty() && unfinished.pop().equals(call.owner);
    boolean watched = LibraryCalls.isWatched(hierarchy, call);
    if (watched && !constructs && !isStatic && LibraryCalls.mayGrow(hierarchy, call.owner)) {
      underArguments(
          Type.getArgumentTypes(call.desc),
          () -> {
            report("touched");
            if (CostProbes.scansReceiver(call)) {
              CostProbes.charge(code, "scanning");
            }
          });
    }
    if (watched) {
      CostProbes.beforeCall(code, call);
    }
    if (watched && LibraryCalls.isLoop(call)) {
      BytecodeEmitter.probe(code, "libraryLoop", "()V");
    }
    if (watched && Arrays.stream(Type.getArgumentTypes(call.desc)).anyMatch(lent(call))) {
      reportLent(call);
    }
    if (watched && !constructs && !isStatic && endsWithIndex(call)) {
      reportIndex();
    }
    if (LibraryCalls.isStage(call, "sorted")) {
      underArguments(
          Type.getArgumentTypes(call.desc), () -> LibraryCalls.writeBuffered(code, call));
    }
    boolean timed = JdkSubstitution.storesRealTime(target, call.name, call.desc);
    if (timed && !isStatic) {
      underArguments(Type.getArgumentTypes(call.desc), () -> code.visitInsn(Opcodes.DUP));
    }
    LibraryCalls.write(code, hierarchy, call, target);
    if (LibraryCalls.isStage(call, "distinct")) {
      LibraryCalls.writeBuffered(code, call);
    }
    if (timed) {
      if (isStatic) {
        code.visitInsn(Opcodes.DUP);
      }
      JdkSubstitution.replaceRealTime(code);
    }
    if (watched && (leavesObject || TypeConversions.isReference(Type.getReturnType(call.desc)))) {
      boolean clones = call.name.equals("clone") && !call.owner.startsWith("[");
      report(clones ? "cloned" : "obtained");
      if (CostProbes.copies(call)) {
        CostProbes.charge(code, "copied");
      }
    }
  }

  /** The arguments that a JDK method may write to: arrays, and what Collections.fill takes. */
  private static Predicate<Type> lent(MethodInsnNode call) {
    boolean utility = call.getOpcode() == Opcodes.INVOKESTATIC;
    return type ->
        type.getSort() == Type.ARRAY
            || (utility && type.getInternalName().matches("java/util/\\w+"));
  }

  private void reportLent(MethodInsnNode call) {
    Type[] arguments = Type.getArgumentTypes(call.desc);
    underArguments(
        arguments,
        () -> {
          int slot = plan.depthVariable + 1;
          for (int i = arguments.length - 1; i >= 0; i--) {
            if (lent(call).test(arguments[i])) {
              code.visitVarInsn(Opcodes.ALOAD, slot);
              BytecodeEmitter.probe(code, "lent", BytecodeEmitter.TAKES_OBJECT);
            }
            slot += arguments[i].getSize();
          }
        });
  }

  private static boolean endsWithIndex(MethodInsnNode call) {
    Type[] arguments = Type.getArgumentTypes(call.desc);
    return arguments.length > 0 && arguments[arguments.length - 1].getSort() == Type.INT;
  }

  private void reportIndex() {
    code.visitInsn(Opcodes.DUP);
    BytecodeEmitter.probe(code, "lookedUp", "(I)V");
  }

  /** The field's value is on top of the stack. */
  private void reportStatic(FieldInsnNode access, String probe) {
    boolean reference = TypeConversions.isReference(Type.getType(access.desc));
    code.visitInsn(reference ? Opcodes.DUP : Opcodes.ACONST_NULL);
    code.visitLdcInsn(
        hierarchy.resolve(access.owner, access.name, access.desc) + "." + access.name);
    BytecodeEmitter.probe(code, probe, "(Ljava/lang/Object;Ljava/lang/String;)V");
  }

  private void writeFieldAccess(FieldInsnNode access) {
    if (JdkSubstitution.replacesField(code, access.getOpcode(), access.owner, access.name)) {
      return;
    }
    refuse(policy.refusal(access.owner, access.name, access.desc));
    int opcode = access.getOpcode();
    if (NodeAccess.mayAdvance(hierarchy, access)) {
      mark();
      NodeAccess.writeAdvance(code, access);
      return;
    } else if (opcode == Opcodes.PUTSTATIC && NodeAccess.isOfGivenClass(hierarchy, access)) {
      // One copy of a given class serves every student.
      refuse("a write to the exercise's static field " + access.name);
    }
    // What an inner class captures is out of every other class's sight.
    ClassOutline owner = hierarchy.own(access.owner);
    boolean own = owner != null;
    boolean captured = owner != null && owner.capturedFields().contains(access.name);
    boolean reference = TypeConversions.isReference(Type.getType(access.desc));
    if (opcode == Opcodes.GETFIELD && own && !captured && reference) {
      report("read");
    } else if (opcode == Opcodes.PUTFIELD
        && (own ? mayBePassed(access.owner) : hierarchy.isGiven(access.owner))) {
      mark();
      NodeAccess.writeAssigned(code, access, plan.isConstructor() && superCalled);
    } else if (opcode == Opcodes.PUTSTATIC && own) {
      mark();
      reportStatic(access, "staticWritten");
    }
    copy(access);
    if (opcode == Opcodes.GETSTATIC && own && reference) {
      reportStatic(access, "staticRead");
    }
  }

  /** Until it has called super, a constructor may not pass its own object to a probe. */
  private boolean mayBePassed(String type) {
    return !plan.isConstructor() || superCalled || !type.equals(plan.owner.name());
  }

  private void writeDynamicCall(InvokeDynamicInsnNode call) {
    mark();
    refuse(SandboxPolicy.refusalOfBootstrap(call, plan.owner));
    if (call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")) {
      // A record's equals, hashCode and toString read its fields.
      Type[] operands = Type.getArgumentTypes(call.desc);
      underArguments(Arrays.copyOfRange(operands, 1, operands.length), () -> report("read"));
    }
    copy(call);
    if (TypeConversions.isReference(Type.getReturnType(call.desc))) {
      report("obtained");
    }
  }

  private void mark() {
    markSite(plan.site(line, ProbeSite.Use.CALL));
  }

  private void refuse(@Nullable String what) {
    if (what != null) {
      mark();
      BytecodeEmitter.forbidden(code, what);
    }
  }

  /** Hands the object on top of the stack to a probe. */
  private void report(String probe) {
    code.visitInsn(Opcodes.DUP);
    BytecodeEmitter.probe(code, probe, BytecodeEmitter.TAKES_OBJECT);
  }

  /** Sets aside the values on top of the stack while a probe looks at what lies under them. */
  private void underArguments(Type[] arguments, Runnable probe) {
    int slot = plan.depthVariable + 1;
    for (int i = arguments.length - 1; i >= 0; i--) {
      code.visitVarInsn(arguments[i].getOpcode(Opcodes.ISTORE), slot);
      slot += arguments[i].getSize();
    }
    probe.run();
    for (Type argument : arguments) {
      slot -= argument.getSize();
      code.visitVarInsn(argument.getOpcode(Opcodes.ILOAD), slot);
    }
  }
}
