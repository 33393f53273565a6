package taba.grader.engine.sandbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.outline.RunningJdk;

/** The classes that students are given: the API, and each exercise's interface with its types. */
public final class GivenClasses {
  public static final GivenClasses NONE = new GivenClasses(Map.of());

  private final Map<String, byte[]> files;

  /** The classes that come with an instructor's exercises, as opposed to the grader's own. */
  private final Map<String, ClassNode> instructors = new HashMap<>();

  /** The name and descriptor of each of their methods that may write to an older object. */
  private final Set<String> writers = new HashSet<>();

  /** The class files are by internal name. */
  public GivenClasses(Map<String, byte[]> files) {
    this.files = files;
    files.forEach(
        (name, bytes) -> {
          if (!name.startsWith("taba/api/") && !name.startsWith("taba/exercises/")) {
            ClassNode node = new ClassNode();
            new ClassReader(RunningJdk.loadable(bytes)).accept(node, ClassReader.SKIP_DEBUG);
            instructors.put(name, node);
          }
        });
    for (int known = -1; known < writers.size(); ) {
      known = writers.size();
      instructors.values().forEach(type -> type.methods.forEach(this::noteIfWriter));
    }
  }

  private void noteIfWriter(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      int opcode = instruction.getOpcode();
      if ((opcode == Opcodes.PUTFIELD && !method.name.equals("<init>"))
          || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
          || (instruction instanceof MethodInsnNode call && mayWrite(call))) {
        writers.add(method.name + method.desc);
      }
    }
  }

  public boolean contains(String name) {
    return files.containsKey(name);
  }

  /** The names of the classes that come with an instructor's exercises. */
  public Set<String> ofInstructors() {
    return instructors.keySet();
  }

  /** Whether a call to an instructor's class may change one of its operands, as a setter does. */
  public boolean mayWrite(MethodInsnNode call) {
    return writers.contains(call.name + call.desc);
  }

  /** The read of a field that is all that this call does, unless another class overrides it. */
  public Optional<FieldInsnNode> getterOf(MethodInsnNode call) {
    ClassNode owner = instructors.get(call.owner);
    if (owner == null
        || call.getOpcode() != Opcodes.INVOKEVIRTUAL
        || !call.desc.startsWith("()")
        || instructors.values().stream().anyMatch(type -> call.owner.equals(type.superName))) {
      return Optional.empty();
    }
    List<AbstractInsnNode> code = new ArrayList<>();
    for (MethodNode method : owner.methods) {
      if (method.name.equals(call.name) && method.desc.equals(call.desc)) {
        method.instructions.forEach(code::add);
      }
    }
    return code.size() == 3
            && code.get(1) instanceof FieldInsnNode field
            && field.getOpcode() == Opcodes.GETFIELD
        ? Optional.of(new FieldInsnNode(Opcodes.GETFIELD, field.owner, field.name, field.desc))
        : Optional.empty();
  }
}
