package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.implementation.bytecode.StackManipulation;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;
import taba.grader.engine.recording.ProbeSite;
import taba.grader.engine.recording.Routine;

/** Writes the start of a method, which reports the entry and, for a trace, the arguments. */
final class MethodPrologue {
  private MethodPrologue() {}

  static void write(MethodPlan plan, MethodVisitor code) {
    BytecodeEmitter.number(code, plan.site(plan.routine.place().line(), ProbeSite.Use.ENTRY));
    if (plan.applies) {
      code.visitVarInsn(Opcodes.ALOAD, 0);
    }
    BytecodeEmitter.probe(code, "enter", plan.applies ? "(ILjava/lang/Object;)I" : "(I)I");
    code.visitVarInsn(Opcodes.ISTORE, plan.depthVariable);
    Routine.Kind kind = plan.routine.kind();
    if (kind != Routine.Kind.CONSTRUCTOR && kind != Routine.Kind.LAMBDA_BODY) {
      passArguments(plan, code);
    }
  }

  private static void passArguments(MethodPlan plan, MethodVisitor code) {
    Routine.Kind kind = plan.routine.kind();
    // The receiver is worth showing only where it is the list that an API method works on.
    int hidden = kind == Routine.Kind.CLOSURE || !(plan.isStatic() || kind.isApi()) ? 1 : 0;
    Label body = new Label();
    code.visitFieldInsn(Opcodes.GETSTATIC, InternalNames.PROBE, "tracing", "Z");
    code.visitJumpInsn(Opcodes.IFEQ, body);
    List<StackManipulation> values = new ArrayList<>();
    int slot = 0;
    for (Type type : parameters(plan)) {
      values.add(TypeConversions.boxed(TypeConversions.variable(type, slot), type));

      slot += type.getSize();
    }
    TypeConversions.array(values.subList(hidden, values.size())).apply(code, null);
    BytecodeEmitter.probe(code, "arguments", "([Ljava/lang/Object;)V");
    resume(plan, code, body);
  }

  /** The receiver comes first, if there is one. */
  private static List<Type> parameters(MethodPlan plan) {
    List<Type> variables = new ArrayList<>(List.of(Type.getArgumentTypes(plan.method.desc)));
    if (!plan.isStatic()) {
      variables.add(0, Type.getObjectType(plan.owner.name()));
    }
    return variables;
  }

  /** Places the target of a jump that comes before the method's own code. */
  static void resume(MethodPlan plan, MethodVisitor code, Label target) {
    code.visitLabel(target);
    Object[] locals =
        withDepth(plan, parameters(plan).stream().map(MethodPrologue::frameType).toList());
    code.visitFrame(Opcodes.F_NEW, locals.length, locals, 0, new Object[0]);
    // The method may start with a frame of its own, and two cannot share an instruction.
    code.visitInsn(Opcodes.NOP);
  }

  /** A frame's variables, with the one that holds the depth after them. */
  static Object[] withDepth(MethodPlan plan, List<Object> variables) {
    List<Object> all = new ArrayList<>(variables);
    int slots = 0;
    for (Object type : variables) {
      slots += Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
    }
    for (; slots < plan.depthVariable; slots++) {
      all.add(Opcodes.TOP);
    }
    all.add(Opcodes.INTEGER);
    return all.toArray();
  }

  private static Object frameType(Type type) {
    return switch (type.getSort()) {
      case Type.OBJECT, Type.ARRAY -> type.getInternalName();
      case Type.LONG -> Opcodes.LONG;
      case Type.FLOAT -> Opcodes.FLOAT;
      case Type.DOUBLE -> Opcodes.DOUBLE;
      default -> Opcodes.INTEGER;
    };
  }
}
