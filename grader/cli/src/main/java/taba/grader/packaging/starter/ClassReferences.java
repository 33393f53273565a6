package taba.grader.packaging.starter;

import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import taba.spi.NonSolution;
import taba.spi.Solution;

/**
 * The other classes that one class file refers to, by internal name.
 *
 * @param named all of them, apart from those that are merely nested in it
 * @param used those whose methods or fields it uses
 */
record ClassReferences(Set<String> named, Set<String> used) {

  static ClassReferences in(byte[] classFile) {
    ClassReferences references = new ClassReferences(new TreeSet<>(), new TreeSet<>());
    ClassRemapper visitor =
        new ClassRemapper(new ClassWriter(0), references.recorder()) {
          @Override
          public void visitInnerClass(
              String name, @Nullable String outer, @Nullable String inner, int access) {}

          @Override
          public void visitNestMember(String member) {}
        };
    new ClassReader(classFile).accept(visitor, 0);
    return references;
  }

  /** Whether the class is annotated as a reference solution or non-solution. */
  boolean isReferenceProgram() {
    return named.contains(Type.getInternalName(Solution.class))
        || named.contains(Type.getInternalName(NonSolution.class));
  }

  private Remapper recorder() {
    return new Remapper(Opcodes.ASM9) {
      @Override
      public String map(String name) {
        named.add(name);
        return name;
      }

      @Override
      public String mapMethodName(String owner, String name, String descriptor) {
        used.add(owner);
        return name;
      }

      @Override
      public String mapFieldName(String owner, String name, String descriptor) {
        used.add(owner);
        return name;
      }
    };
  }
}
