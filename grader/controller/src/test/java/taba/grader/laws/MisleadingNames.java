package taba.grader.laws;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import taba.grader.model.SubmissionCode;

/** Gives a program's classes, fields and helpers names that suggest something else. */
final class MisleadingNames extends Remapper {
  private static final List<String> WORDS =
      List.of("println", "log", "onClose", "parallelWalk", "length", "foldLeft", "tail", "exit");

  private final Map<String, String> classes = new HashMap<>();
  private final Map<String, String> members = new HashMap<>();
  private final Random random;

  private MisleadingNames(Random random) {
    super(Opcodes.ASM9);
    this.random = random;
  }

  static SubmissionCode rename(SubmissionCode code, Random random) {
    MisleadingNames names = new MisleadingNames(random);
    code.classes().values().forEach(names::choose);
    SortedMap<String, byte[]> renamed = new TreeMap<>();
    code.classes()
        .forEach(
            (name, file) -> {
              ClassWriter writer = new ClassWriter(0);
              new ClassReader(file).accept(new ClassRemapper(writer, names), 0);
              renamed.put(names.map(name), writer.toByteArray());
            });
    return new SubmissionCode(renamed, code.sources());
  }

  private void choose(byte[] file) {
    ClassNode type = new ClassNode();
    new ClassReader(file).accept(type, ClassReader.SKIP_CODE);
    classes.put(type.name, "other/Logger" + classes.size());
    if ((type.access & Opcodes.ACC_ENUM) != 0) {
      return;
    }
    for (FieldNode field : type.fields) {
      if ((field.access & Opcodes.ACC_SYNTHETIC) == 0) {
        choose(field.name + field.desc);
      }
    }
    for (MethodNode method : type.methods) {
      boolean overridesNothing = (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) != 0;
      boolean compilers = (method.access & Opcodes.ACC_SYNTHETIC) != 0 || method.name.contains("<");
      if (overridesNothing && !compilers) {
        choose(method.name + method.desc);
      }
    }
  }

  private void choose(String member) {
    String word = WORDS.get(random.nextInt(WORDS.size()));
    members.putIfAbsent(member, members.containsValue(word) ? word + members.size() : word);
  }

  @Override
  public String map(String type) {
    return classes.getOrDefault(type, type);
  }

  @Override
  public String mapMethodName(String owner, String name, String descriptor) {
    return classes.containsKey(owner) ? members.getOrDefault(name + descriptor, name) : name;
  }

  @Override
  public String mapFieldName(String owner, String name, String descriptor) {
    return mapMethodName(owner, name, descriptor);
  }
}
