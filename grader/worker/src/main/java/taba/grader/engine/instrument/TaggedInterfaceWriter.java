package taba.grader.engine.instrument;

import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.implementation.bytecode.StackManipulation;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.FieldNode;
import taba.grader.engine.instrument.bytecode.BytecodeEmitter;
import taba.grader.engine.instrument.bytecode.InternalNames;
import taba.grader.engine.instrument.bytecode.TypeConversions;

/** Adds to a class the methods of the probes' TaggedObject interface. */
final class TaggedInterfaceWriter {
  private static final String TAG = InternalNames.RESERVED + "tag";

  private static final String ARRAY = "[Ljava/lang/Object;";
  private static final int ACCESS = Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC;

  private TaggedInterfaceWriter() {}

  /** The superclass is given if it is tagged too; the class then inherits the tag. */
  static void write(
      ClassVisitor out, String owner, List<FieldNode> fields, @Nullable String superclass) {
    if (superclass == null) {
      writeTag(out, Type.getObjectType(owner));
    }
    List<StackManipulation> values = new ArrayList<>();
    for (FieldNode field : fields) {
      StackManipulation read =
          new StackManipulation.Simple(
              (code, context) -> {
                code.visitVarInsn(Opcodes.ALOAD, 0);
                code.visitFieldInsn(Opcodes.GETFIELD, owner, field.name, field.desc);
                return StackManipulation.Size.ZERO;
              });
      values.add(TypeConversions.boxed(read, Type.getType(field.desc)));
    }
    GeneratorAdapter code = BytecodeEmitter.method(out, ACCESS, InternalNames.FIELDS, "()" + ARRAY);
    TypeConversions.array(values).apply(code, null);
    if (superclass != null) {
      code.loadThis();
      code.visitMethodInsn(
          Opcodes.INVOKESPECIAL, superclass, InternalNames.FIELDS, "()" + ARRAY, false);
      BytecodeEmitter.probe(code, "join", "(" + ARRAY + ARRAY + ")" + ARRAY);
    }
    code.returnValue();
    code.endMethod();
  }

  private static void writeTag(ClassVisitor out, Type owner) {
    out.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC, TAG, "I", null, null);
    GeneratorAdapter get = BytecodeEmitter.method(out, ACCESS, TAG, "()I");
    get.loadThis();
    get.getField(owner, TAG, Type.INT_TYPE);
    get.returnValue();
    get.endMethod();
    GeneratorAdapter set = BytecodeEmitter.method(out, ACCESS, TAG, "(I)V");
    set.loadThis();
    set.loadArg(0);
    set.putField(owner, TAG, Type.INT_TYPE);
    set.returnValue();
    set.endMethod();
  }
}
