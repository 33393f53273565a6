package taba.grader.mutation;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import taba.grader.model.SubmissionCode;

/** A reference solution with one change, in a class loader of its own. */
final class Mutant extends ClassLoader {
  /** An input and its right answer. */
  @SuppressWarnings("ArrayRecordComponent") // Method.invoke takes an array.
  record Question(Object[] arguments, Object answer) {}

  private final Class<?> reference;
  private final Map<String, byte[]> classes = new HashMap<>();
  private int offers;
  private String change = "";

  /** With the change of this number; a number past the last leaves the solution as it is. */
  Mutant(Class<?> reference, SubmissionCode code, int number) {
    super(reference.getClassLoader());
    this.reference = reference;
    code.classes()
        .forEach(
            (name, bytes) -> classes.put(name.replace('/', '.'), mutated(name, bytes, number)));
  }

  /** How many mutants the solution has. */
  int changesOnOffer() {
    return offers;
  }

  private byte[] mutated(String className, byte[] bytes, int number) {
    Predicate<String> offer =
        what -> {
          boolean taken = offers++ == number;
          change = taken ? className + ":" + what : change;
          return taken;
        };
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
            return new Mutator(next, access, descriptor, offer);
          }
        };
    new ClassReader(bytes).accept(visitor, 0);
    return writer.toByteArray();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
  }

  /** Whether it answers one of the questions wrongly, throws or does not finish. */
  boolean fails(Method method, List<Question> questions) throws ReflectiveOperationException {
    Object solution = loadClass(reference.getName()).getConstructor().newInstance();
    for (Question question : questions) {
      MutantStepLimit.allow(10_000);
      try {
        if (!question.answer().equals(method.invoke(solution, question.arguments()))) {
          return true;
        }
      } catch (InvocationTargetException thrown) {
        if (thrown.getCause() instanceof LinkageError broken) {
          throw new AssertionError("Ill-formed mutant " + this, broken);
        }
        return true;
      } finally {
        MutantStepLimit.allow(10_000);
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return reference.getSimpleName() + " with " + change;
  }
}
