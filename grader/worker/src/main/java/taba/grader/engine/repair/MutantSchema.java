package taba.grader.engine.repair;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.UNINITIALIZED_THIS;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.engine.mutation.Mutator;
import taba.grader.engine.trials.SwitchedSolution;

/**
 * One program that holds all the edits, of which a number chooses one as it runs. It is
 * instrumented and loaded once, which would otherwise take far longer than trying an edit does.
 * With two edits of {@code vs}, the code of {@code f(vs)} becomes that of
 *
 * <pre>f(switch (chosen) { case 7 -> ws; case 8 -> vs.tail(); default -> vs; })</pre>
 */
final class MutantSchema {
  /** With their probes, this many stay within the JVM's limit on the size of a method. */
  private static final int MAX_INSTRUCTIONS_IN_A_METHOD = 3_600;

  private static final int MAX_EDITS = 2_000;

  private static final Map<String, byte[]> HELPERS = helpers();

  /** An edit's number is its index. */
  final List<Edit> edits = new ArrayList<>();

  /** The classes that differ from the program's, by internal name. */
  final Map<String, byte[]> classes = new HashMap<>();

  private final int together;

  /**
   * Takes the program's classes apart, so the program serves for one schema only.
   *
   * @param files the source file of each class
   * @param together how many edits can be chosen at once: 1 or 2
   */
  MutantSchema(EditableProgram program, Map<String, String> files, int maxCost, int together) {
    this.together = together;
    Map<DecodedMethod, List<Edit>> offered = new LinkedHashMap<>();
    for (DecodedMethod method : program.methods) {
      String file = Objects.requireNonNull(files.get(method.owner.name));
      offered.put(method, editsOf(program, method, new EditList(method, file, maxCost)));
    }
    int affordable = maxCost;
    while (count(offered.values(), affordable) > MAX_EDITS) {
      affordable--;
    }
    Map<ClassNode, ClassWriter> writers = new LinkedHashMap<>();
    program.methods.forEach(method -> method.owner.methods.remove(method.method));
    for (Map.Entry<DecodedMethod, List<Edit>> each : offered.entrySet()) {
      ClassWriter writer = writers.computeIfAbsent(each.getKey().owner, MutantSchema::startClass);
      write(each.getKey(), thoseThatFit(each.getValue(), affordable), writer);
    }
    writers.forEach((type, writer) -> classes.put(type.name, writer.toByteArray()));
    classes.putAll(HELPERS);
  }

  /** The cheapest first. */
  private static List<Edit> editsOf(EditableProgram program, DecodedMethod method, EditList list) {
    ValuesInScope scope = new ValuesInScope(program, method);
    ValueEdits values = new ValueEdits(program, scope, list);
    OperationEdits operations = new OperationEdits(program, method, scope, list);
    for (Expression each : method.expressions) {
      if (each.before.locals.contains(UNINITIALIZED_THIS)) {
        continue;
      }
      if (ConditionEdits.isTest(each.instruction)) {
        new ConditionEdits(method, scope, list, each).offer();
      } else {
        operations.offer(each);
        values.offer(each);
      }
    }
    list.edits.sort(Comparator.comparingInt(Edit::cost));
    return list.edits;
  }

  private static List<Edit> thoseThatFit(List<Edit> cheapestFirst, int maxCost) {
    int kept = 0;
    int instructions = 0;
    for (Edit edit : cheapestFirst) {
      instructions += edit.code().size() + 1;
      kept += edit.cost() <= maxCost && instructions <= MAX_INSTRUCTIONS_IN_A_METHOD ? 1 : 0;
    }
    return cheapestFirst.subList(0, kept);
  }

  private static int count(Collection<List<Edit>> lists, int maxCost) {
    int count = 0;
    for (List<Edit> list : lists) {
      for (Edit edit : list) {
        count += edit.cost() <= maxCost ? 1 : 0;
      }
    }
    return count;
  }

  private static ClassWriter startClass(ClassNode type) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer;
  }

  private static Map<String, byte[]> helpers() {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        V17, ACC_PUBLIC | ACC_FINAL, SwitchedSolution.SWITCH, null, "java/lang/Object", null);
    for (String field : SwitchedSolution.CHOSEN) {
      writer.visitField(ACC_PUBLIC | ACC_STATIC, field, "I", null, null);
    }
    Map<String, byte[]> helpers =
        new HashMap<>(Map.of(SwitchedSolution.SWITCH, writer.toByteArray()));
    Mutator.addCopy(EditHelpers.class, helpers);
    return helpers;
  }

  private void write(DecodedMethod decoded, List<Edit> own, ClassWriter writer) {
    Map<CodePoint, List<Edit>> starting = new HashMap<>();
    Set<LabelNode> targets = new HashSet<>();
    for (Edit edit : own) {
      starting.computeIfAbsent(edit.from(), point -> new ArrayList<>()).add(edit);
      targets.add(edit.from().label);
      targets.add(edit.resume().label);
      for (AbstractInsnNode node : edit.code()) {
        if (node instanceof JumpInsnNode jump) {
          targets.add(jump.label);
        }
      }
    }
    MethodNode method = decoded.method;
    MethodVisitor out = writer.visitMethod(method.access, method.name, method.desc, null, null);
    out.visitCode();
    method.tryCatchBlocks.forEach(block -> block.accept(out));
    Map<AbstractInsnNode, Expression> byInstruction = new HashMap<>();
    decoded.expressions.forEach(each -> byInstruction.put(each.instruction, each));
    for (AbstractInsnNode node : method.instructions) {
      Expression each = byInstruction.get(node);
      if (each != null && targets.contains(each.before.label)) {
        writePoint(each.before, starting.getOrDefault(each.before, List.of()), out);
      }
      node.accept(out);
      if (each != null && targets.contains(each.after.label)) {
        writePoint(each.after, starting.getOrDefault(each.after, List.of()), out);
      }
    }
    out.visitMaxs(0, 0);
  }

  private void writePoint(CodePoint point, List<Edit> choices, MethodVisitor out) {
    Object[] locals = DecodedMethod.values(point.locals).toArray();
    Object[] stack = point.stack.toArray();
    if (!choices.isEmpty()) {
      Label[] cases = new Label[choices.size()];
      Arrays.setAll(cases, index -> new Label());
      for (int i = 0; i < together; i++) {
        Label neither = i == together - 1 ? point.label.getLabel() : new Label();
        out.visitFieldInsn(GETSTATIC, SwitchedSolution.SWITCH, SwitchedSolution.CHOSEN.get(i), "I");
        out.visitTableSwitchInsn(edits.size(), edits.size() + cases.length - 1, neither, cases);
        if (i < together - 1) {
          out.visitLabel(neither);
          out.visitFrame(F_NEW, locals.length, locals, stack.length, stack);
        }
      }
      for (int i = 0; i < cases.length; i++) {
        Edit edit = choices.get(i);
        out.visitLabel(cases[i]);
        out.visitFrame(F_NEW, locals.length, locals, stack.length, stack);
        boolean returned = false;
        for (AbstractInsnNode node : edit.code()) {
          node.accept(out);
          returned = node.getOpcode() == ARETURN;
        }
        if (!returned) {
          out.visitJumpInsn(GOTO, edit.resume().label.getLabel());
        }
      }
      edits.addAll(choices);
    }
    out.visitLabel(point.label.getLabel());
    out.visitFrame(F_NEW, locals.length, locals, stack.length, stack);
    // Two frames cannot share an offset.
    out.visitInsn(NOP);
  }
}
