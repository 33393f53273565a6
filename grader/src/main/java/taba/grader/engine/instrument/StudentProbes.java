package taba.grader.engine.instrument;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import taba.grader.engine.recording.ProbeSite;

/** The probes of a student's method: those of any method, the policy, and a watch on its data. */
final class StudentProbes extends FlowProbes {
  /** The types of the values that xASTORE instructions store, from IASTORE on. */
  private static final String STORED = "IJFDAIII";

  private final ClassHierarchy hierarchy;
  private final SandboxPolicy policy;
  private final Deque<String> unfinished = new ArrayDeque<>();

  StudentProbes(MethodPlan plan, ClassHierarchy hierarchy, MethodVisitor next) {
    super(plan, next);
    this.hierarchy = hierarchy;
    this.policy = new SandboxPolicy(hierarchy);
  }

  @Override
  public void visitCode() {
    super.visitCode();
    if (plan.isConstructor()) {
      refuse(policy.refusalOfSubtype(plan.owner().name()));
    }
  }

  private void mark() {
    markSite(plan.site(line, ProbeSite.Use.CALL));
  }

  private void refuse(@Nullable String what) {
    if (what != null) {
      mark();
      BytecodeEmitter.forbidden(mv, what);
    }
  }

  private void report(String probe) {
    mv.visitInsn(Opcodes.DUP);
    BytecodeEmitter.probe(mv, probe, BytecodeEmitter.TAKES_OBJECT);
  }

  @Override
  void beforeNew(String type) {
    refuse(policy.refusalOfNew(type));
    boolean kept = index < plan.survey().ops.size() && opcodeOfNext() == Opcodes.DUP;
    unfinished.push(kept ? type : "");
  }

  private int opcodeOfNext() {
    return plan.survey().ops.get(index).opcode;
  }

  @Override
  public void visitMethodInsn(int opcode, String owner, String name, String type, boolean face) {
    next(opcode);
    if (!MethodAnalysis.isRootConstructor(owner, name)) {
      boolean tail = TailCallDetector.isTail(plan.survey(), index - 1);
      markSite(plan.site(line, tail ? ProbeSite.Use.TAIL_CALL : ProbeSite.Use.CALL));
    }
    boolean isStatic = opcode == Opcodes.INVOKESTATIC;
    String target = isStatic ? hierarchy.staticTarget(owner, name, type) : owner;
    refuse(policy.refusal(target, name, type));
    boolean constructs = name.equals(InternalNames.CONSTRUCTOR);
    boolean leavesObject = constructs && !unfinished.isEmpty() && unfinished.pop().equals(owner);
    boolean library = LibraryCalls.isWatched(hierarchy, owner, name, type);
    if (library && !constructs && opcode != Opcodes.INVOKESTATIC && LibraryCalls.mayGrow(owner)) {
      underArguments(Type.getArgumentTypes(type), () -> report("touched"));
    }
    boolean timed = JdkSubstitution.storesRealTime(target, name, type);
    if (timed && !isStatic) {
      underArguments(Type.getArgumentTypes(type), () -> mv.visitInsn(Opcodes.DUP));
    }
    LibraryCalls.emit(mv, hierarchy, opcode, owner, target, name, type, face);
    if (timed) {
      if (isStatic) {
        mv.visitInsn(Opcodes.DUP);
      }
      JdkSubstitution.replaceRealTime(mv);
    }
    if (library && (leavesObject || TypeConversions.isReference(Type.getReturnType(type)))) {
      boolean clones = name.equals("clone") && !owner.startsWith("[");
      report(constructs ? "constructed" : clones ? "cloned" : "obtained");
    }
  }

  /** Sets aside the values on top of the stack while a probe looks at what lies under them. */
  private void underArguments(Type[] arguments, Runnable probe) {
    int slot = plan.scratchVariable();
    for (int i = arguments.length - 1; i >= 0; i--) {
      mv.visitVarInsn(arguments[i].getOpcode(Opcodes.ISTORE), slot);
      slot += arguments[i].getSize();
    }
    scratchUsed = Math.max(scratchUsed, slot - plan.scratchVariable());
    probe.run();
    for (Type argument : arguments) {
      slot -= argument.getSize();
      mv.visitVarInsn(argument.getOpcode(Opcodes.ILOAD), slot);
    }
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    next(opcode);
    if (JdkSubstitution.replacesField(mv, opcode, owner, name)) {
      return;
    }
    refuse(policy.refusal(owner, name, descriptor));
    boolean reference = TypeConversions.isReference(Type.getType(descriptor));
    // What an inner class captures is out of every other class's sight.
    boolean captured = name.startsWith("val$") || name.startsWith("this$");
    if (reference && !captured && hierarchy.own(owner) != null) {
      if (opcode == Opcodes.GETFIELD) {
        report("read");
      } else if (opcode == Opcodes.PUTFIELD && !plan.isConstructor()) {
        mark();
        underArguments(new Type[] {Type.getType(descriptor)}, () -> report("assigned"));
      }
    }
    mv.visitFieldInsn(opcode, owner, name, descriptor);
  }

  @Override
  public void visitInsn(int opcode) {
    next(opcode);
    if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      char stored = STORED.charAt(opcode - Opcodes.IASTORE);
      Type value =
          stored == 'A' ? Type.getObjectType(InternalNames.OBJECT) : Type.getType("" + stored);
      mark();
      underArguments(
          new Type[] {value},
          () -> {
            mv.visitInsn(Opcodes.DUP2);
            BytecodeEmitter.probe(mv, "stored", "(Ljava/lang/Object;I)V");
          });
    }
    mv.visitInsn(opcode);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    super.visitTypeInsn(opcode, type);
    if (opcode == Opcodes.ANEWARRAY) {
      madeArray();
    }
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    super.visitIntInsn(opcode, operand);
    if (opcode == Opcodes.NEWARRAY) {
      madeArray();
    }
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    super.visitMultiANewArrayInsn(descriptor, dimensions);
    madeArray();
  }

  private void madeArray() {
    mark();
    report("made");
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    if (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE) {
      plan.site(line, ProbeSite.Use.IDENTITY_TEST);
    }
    super.visitJumpInsn(opcode, label);
  }

  @Override
  public void visitLdcInsn(Object value) {
    next(Opcodes.LDC);
    if (value instanceof Handle) {
      refuse("a method handle");
    } else if (value instanceof ConstantDynamic) {
      refuse("a dynamic constant");
    }
    mv.visitLdcInsn(value);
  }

  @Override
  public void visitInvokeDynamicInsn(String name, String type, Handle link, Object... arguments) {
    next(Opcodes.INVOKEDYNAMIC);
    mark();
    if (!LibraryCalls.isCompilers(link, arguments, plan.owner())) {
      refuse("the bootstrap method " + link.getOwner().replace('/', '.') + "." + link.getName());
    }
    mv.visitInvokeDynamicInsn(name, type, link, arguments);
    if (TypeConversions.isReference(Type.getReturnType(type))) {
      report("obtained");
    }
  }
}
