package taba.grader.engine.instrument.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Corrects the line numbers of a record's implicit methods. The Eclipse compiler puts them on line
 * 1, where a student would find nothing. They move to the record's first line that has code.
 */
public final class RecordLines {
  private static final Set<String> IMPLICIT = Set.of("<init>", "toString", "hashCode", "equals");

  private RecordLines() {}

  public static void correct(ClassNode type) {
    if (!"java/lang/Record".equals(type.superName)) {
      return;
    }
    List<LineNumberNode> misplaced = new ArrayList<>();
    int first = Integer.MAX_VALUE;
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode number) {
          if (number.line == 1 && IMPLICIT.contains(method.name)) {
            misplaced.add(number);
          } else {
            first = Math.min(first, number.line);
          }
        }
      }
    }
    for (LineNumberNode number : misplaced) {
      number.line = first == Integer.MAX_VALUE ? 1 : first;
    }
  }
}
