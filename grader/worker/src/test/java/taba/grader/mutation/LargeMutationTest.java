package taba.grader.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import taba.api.ConsList;
import taba.derive.large.LargeInputs;
import taba.grader.assignment.catalog.ExerciseCatalog;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.model.Assignment;
import taba.grader.mutation.Mutant.Question;
import taba.spi.Exercise;
import taba.spi.Input;

/** The large trials catch the mutants that go wrong only at some sizes, or far into an input. */
@Tag("slow")
class LargeMutationTest {
  private static final int[][] SIZES = {{20, 63}, {64, 200}, {300, 1024}, {600, 1024}};
  private static final List<Integer> POSITIONS = List.of(20, 100, 300);
  private static final int SEARCH_SEEDS = 4;

  private final ExerciseCatalog catalog = ExerciseCatalog.load(List.of());
  private final List<String> missed = new ArrayList<>();
  private int mutants;
  private int changing;

  @Test
  void largeTrialsCatchEveryMutantThatASearchAtOtherSeedsDoes() throws Exception {
    for (Exercise<?> exercise : catalog.exercises()) {
      List<Question> trials = questions(exercise, Long.getLong("seed", Assignment.DEFAULT_SEED));
      List<Question> search = new ArrayList<>();
      for (int seed = 1; seed <= SEARCH_SEEDS; seed++) {
        search.addAll(questions(exercise, -seed));
      }
      mutateBySize(exercise, trials, search);
      mutateByPosition(exercise, trials, search);
    }
    System.out.printf(
        "%d mutants by size or position, %d change an answer, %d caught%n",
        mutants, changing, changing - missed.size());
    assertThat(missed).isEmpty();
    assertThat(changing).isGreaterThan(mutants / 2);
  }

  private static List<Question> questions(Exercise<?> exercise, long seed) {
    List<Object> refusals = List.of(false, Optional.empty());
    List<Question> questions = new ArrayList<>();
    for (Shrinkable<Input> input :
        LargeInputs.of(exercise, seed, any -> refusals.contains(answer(exercise, any)))) {
      questions.add(
          new Question(input.value().arguments().toArray(), answer(exercise, input.value())));
    }
    return questions;
  }

  private static Object answer(Exercise<?> exercise, Input input) {
    try {
      return ExerciseCatalog.method(exercise)
          .invoke(exercise.theorem(), input.arguments().toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Within a range of sizes, such a mutant gives a fixed answer, or says yes to everything. */
  private void mutateBySize(Exercise<?> exercise, List<Question> trials, List<Question> search) {
    Object typical = trials.get(0).answer();
    Set<Object> answers = new LinkedHashSet<>(List.of(typical));
    if (typical instanceof Boolean) {
      answers.addAll(List.of(true, false));
    } else if (typical instanceof Optional<?>) {
      answers.add(Optional.empty());
    } else if (typical instanceof ConsList<?>) {
      answers.add(ConsList.nil());
    }
    for (int[] sizes : SIZES) {
      for (Object answer : answers) {
        count(
            "%s answers %.20s from %d to %d".formatted(exercise.id(), answer, sizes[0], sizes[1]),
            differs(trials, sizes, answer),
            differs(search, sizes, answer));
      }
    }
  }

  private static boolean differs(List<Question> questions, int[] sizes, Object answer) {
    return questions.stream()
        .anyMatch(
            question -> {
              int size = Collections.max(Input.of(question.arguments()).sizes());
              return sizes[0] <= size && size <= sizes[1] && !answer.equals(question.answer());
            });
  }

  private void mutateByPosition(Exercise<?> exercise, List<Question> trials, List<Question> search)
      throws ReflectiveOperationException {
    Class<?> reference = catalog.modelSolution(exercise).orElseThrow();
    Method method = ExerciseCatalog.method(exercise);
    for (Method fault : LateFault.class.getDeclaredMethods()) {
      Map<String, byte[]> code = new HashMap<>(TrustedClassFiles.of(reference, exercise).classes());
      if (redirect(code, fault)) {
        Mutant mutant = new Mutant(reference, code, fault.getName());
        Object solution = mutant.loadClass(reference.getName()).getConstructor().newInstance();
        for (int position : POSITIONS) {
          count(
              mutant + " failing after " + position,
              fails(solution, method, position, trials),
              fails(solution, method, position, search));
        }
      }
    }
  }

  /** Sends the calls of the method of that name to the faulty one, and says if there are any. */
  private static boolean redirect(Map<String, byte[]> code, Method fault) {
    boolean found = false;
    for (Map.Entry<String, byte[]> file : code.entrySet()) {
      ClassNode type = new ClassNode();
      new ClassReader(file.getValue()).accept(type, 0);
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof MethodInsnNode call
              && call.name.equals(fault.getName())
              && (call.owner.startsWith("taba/api/") || call.owner.startsWith("java/"))) {
            call.setOpcode(Opcodes.INVOKESTATIC);
            call.owner = Type.getInternalName(LateFault.class);
            call.desc = Type.getMethodDescriptor(fault);
            call.itf = false;
            found = true;
          }
        }
      }
      ClassWriter writer = new ClassWriter(0);
      type.accept(writer);
      file.setValue(writer.toByteArray());
    }
    return found;
  }

  private static boolean fails(
      Object solution, Method method, int position, List<Question> questions)
      throws IllegalAccessException {
    for (Question question : questions) {
      MutantStepLimit.allow(10_000_000);
      LateFault.after(position);
      try {
        if (!question.answer().equals(method.invoke(solution, question.arguments()))) {
          return true;
        }
      } catch (InvocationTargetException thrown) {
        if (thrown.getCause() instanceof LinkageError broken) {
          throw new AssertionError("Ill-formed mutant", broken);
        }
        return true;
      }
    }
    return false;
  }

  private void count(String mutant, boolean caught, boolean found) {
    mutants++;
    changing += caught || found ? 1 : 0;
    if (found && !caught) {
      missed.add(mutant);
    }
  }
}
