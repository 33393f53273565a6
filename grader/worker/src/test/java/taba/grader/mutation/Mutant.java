package taba.grader.mutation;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A reference solution with one change, in a class loader of its own. */
final class Mutant extends ClassLoader {
  /** An input and its right answer. */
  @SuppressWarnings("ArrayRecordComponent") // Method.invoke takes an array.
  record Question(Object[] arguments, Object answer) {}

  private final Class<?> reference;
  private final Map<String, byte[]> classes = new HashMap<>();
  private final String change;

  /** The class files are by internal name. */
  Mutant(Class<?> reference, Map<String, byte[]> code, String change) {
    super(reference.getClassLoader());
    this.reference = reference;
    this.change = change;
    code.forEach((name, bytes) -> classes.put(name.replace('/', '.'), bytes));
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    byte[] limited = MutantStepLimit.addedTo(bytes);
    return defineClass(name, limited, 0, limited.length);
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
