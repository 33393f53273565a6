package taba.grader.engine.instrument.steps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;
import taba.grader.engine.instrument.bytecode.ControlFlow;
import taba.grader.engine.recording.DebugNames;
import taba.grader.engine.recording.DebugNames.NamedVariable;

/** Names one method's variables. Without debug information, the one in slot 2 is {@code var2}. */
final class MethodVariables {
  /** With the stepper's probes a longer method could outgrow the JVM's limit. */
  private static final int MAX_INSTRUCTIONS = 1_000;

  private static final int MAX_SLOTS = 200;

  private final MethodNode method;
  private final InsnList code;

  /** By the name of a variable that is used as an index, the name of the array. */
  private final Map<String, String> arrays = new HashMap<>();

  MethodVariables(String owner, MethodNode method) {
    this.method = method;
    this.code = method.instructions;
    if (isSmall()) {
      findIndexes(owner);
    }
  }

  boolean isSmall() {
    return code.size() <= MAX_INSTRUCTIONS && method.maxLocals + method.maxStack <= MAX_SLOTS;
  }

  boolean isStatic() {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }

  /** The receiver comes first, if there is one. */
  List<NamedVariable> parameters() {
    List<NamedVariable> named = new ArrayList<>();
    if (!isStatic()) {
      named.add(NamedVariable.of(DebugNames.THIS, 'L'));
    }
    int slot = named.size();
    for (Type type : Type.getArgumentTypes(method.desc)) {
      String name = name(slot, code.getFirst());
      named.add(variable(name, type.getDescriptor().charAt(0), 0, Integer.MAX_VALUE));
      slot += type.getSize();
    }
    return named;
  }

  /** The variable that an instruction stores to. Null for one that the compiler made up. */
  @Nullable NamedVariable storedTo(int slot, char type, AbstractInsnNode store) {
    LocalVariableNode declared = declared(slot, store, ControlFlow.following(store));
    if (declared == null) {
      return hasNames() ? null : variable(name(slot, store), type, 0, Integer.MAX_VALUE);
    }
    // A variable that is first set in two branches has two entries in the table.
    int from = code.indexOf(store);
    int to = from;
    for (LocalVariableNode part : method.localVariables) {
      if (part.index == slot && part.name.equals(declared.name)) {
        from = Math.min(from, code.indexOf(part.start));
        to = Math.max(to, code.indexOf(part.end));
      }
    }
    int first = Integer.MAX_VALUE;
    int last = 0;
    int line = 0;
    for (int at = 0; at < to; at++) {
      if (code.get(at) instanceof LineNumberNode number) {
        line = number.line;
      } else if (at >= from && code.get(at).getOpcode() >= 0) {
        first = Math.min(first, line);
        last = Math.max(last, line);
      }
    }
    return variable(declared.name, declared.desc.charAt(0), first, last);
  }

  boolean hasNames() {
    return !method.localVariables.isEmpty();
  }

  private NamedVariable variable(String name, char type, int first, int last) {
    return new NamedVariable(name, type, first, last, arrays.getOrDefault(name, ""), false);
  }

  /** The entry of the slot whose range starts by the second instruction and covers the first. */
  private @Nullable LocalVariableNode declared(
      int slot, AbstractInsnNode at, @Nullable AbstractInsnNode startsBy) {
    for (LocalVariableNode variable : method.localVariables) {
      if (variable.index == slot
          && startsBy != null
          && code.indexOf(variable.start) <= code.indexOf(startsBy)
          && code.indexOf(at) < code.indexOf(variable.end)) {
        return variable;
      }
    }
    return null;
  }

  private String name(int slot, AbstractInsnNode at) {
    LocalVariableNode declared = declared(slot, at, ControlFlow.instructionAt(at));
    return declared == null ? "var" + slot : declared.name;
  }

  private void findIndexes(String owner) {
    Frame<SourceValue>[] frames = null;
    try {
      for (int at = 0; at < code.size(); at++) {
        int opcode = code.get(at).getOpcode();
        boolean stores = opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE;
        if (stores || (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)) {
          frames =
              frames != null
                  ? frames
                  : new Analyzer<>(new SourceInterpreter()).analyze(owner, method);
          Frame<SourceValue> frame = frames[at];
          if (frame != null) {
            int index = frame.getStackSize() - (stores ? 2 : 1);
            arrays.putIfAbsent(source(frame.getStack(index)), source(frame.getStack(index - 1)));
          }
        }
      }
    } catch (AnalyzerException e) {
      // The JVM will refuse this method, and the report says so.
      arrays.clear();
    }
  }

  /** The name of the variable that a value was just read from, or empty. */
  private String source(SourceValue value) {
    AbstractInsnNode only = value.insns.size() == 1 ? value.insns.iterator().next() : null;
    if (only instanceof VarInsnNode load) {
      return name(load.var, load);
    }
    return only instanceof FieldInsnNode read ? ClassVariables.fieldName(read.name) : "";
  }
}
