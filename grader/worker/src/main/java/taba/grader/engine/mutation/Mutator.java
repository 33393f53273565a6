package taba.grader.engine.mutation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.engine.mutation.MutationOperators.Replacement;
import taba.grader.outline.RunningJdk;

/** Lists the small changes that a program allows, and makes its classes with any one of them. */
public final class Mutator {
  private record Splice(ClassNode type, InsnList code, AbstractInsnNode old, Replacement by) {}

  private final SortedMap<String, byte[]> classes;
  private final Map<String, byte[]> given;
  private final Map<String, ClassNode> parsed = new HashMap<>();
  private final List<Mutation> mutations = new ArrayList<>();
  private final List<Splice> edits = new ArrayList<>();

  /**
   * Both maps are by internal name.
   *
   * @param given the classes that the program was compiled against, which stay as they are
   */
  public Mutator(Map<String, byte[]> program, Map<String, byte[]> given) {
    this.classes = new TreeMap<>(program);
    this.given = given;
    for (String name : classes.keySet()) {
      ClassNode type = parse(name).orElseThrow();
      type.methods.stream()
          .filter(method -> (method.access & Opcodes.ACC_BRIDGE) == 0)
          .forEach(method -> collect(type, method));
    }
    addCopy(SloppyEquals.class, classes);
  }

  /** Adds one of the grader's classes to a program, where it has no more rights than the rest. */
  public static void addCopy(Class<?> helper, Map<String, byte[]> classes) {
    String name = Type.getInternalName(helper);
    try (InputStream in = Mutator.class.getResourceAsStream("/" + name + ".class")) {
      classes.put(name, Objects.requireNonNull(in).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<ClassNode> parse(String name) {
    byte[] bytes = classes.getOrDefault(name, given.get(name));
    if (bytes != null && !parsed.containsKey(name)) {
      ClassNode type = new ClassNode();
      new ClassReader(RunningJdk.loadable(bytes)).accept(type, 0);
      parsed.put(name, type);
    }
    return Optional.ofNullable(parsed.get(name));
  }

  private void collect(ClassNode type, MethodNode method) {
    MutationOperators operators = new MutationOperators(method, this::parse);
    int line = 0;
    for (AbstractInsnNode instruction : method.instructions) {
      line = instruction instanceof LineNumberNode number ? number.line : line;
      for (Replacement replacement : operators.replacementsOf(instruction)) {
        mutations.add(new Mutation(edits.size(), type.name, line, replacement.change()));
        edits.add(new Splice(type, method.instructions, instruction, replacement));
      }
    }
  }

  /** The same class files always give the same ones, in the same order. */
  public List<Mutation> mutations() {
    return List.copyOf(mutations);
  }

  /** The program's classes with this change, by internal name. */
  public SortedMap<String, byte[]> apply(Mutation mutation) {
    Splice edit = edits.get(mutation.number());
    AbstractInsnNode next = edit.old.getNext();
    edit.code.remove(edit.old);
    edit.by.code().forEach(instruction -> edit.code.insertBefore(next, instruction));
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    edit.type.accept(writer);
    edit.by.code().forEach(edit.code::remove);
    edit.code.insertBefore(next, edit.old);

    SortedMap<String, byte[]> changed = new TreeMap<>(classes);
    changed.put(edit.type.name, writer.toByteArray());
    return changed;
  }
}
