package taba.grader.engine.slice;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import taba.grader.engine.sandbox.GivenClasses;
import taba.schema.ValueType;
import taba.schema.Variant;

/** Cuts a solution down to the code that its answer depends on. */
public final class AnswerSlicer {
  private final StudentClasses classes;

  private AnswerSlicer(StudentClasses classes) {
    this.classes = classes;
  }

  /**
   * The class files that differ in the slice, by internal name. There are none if there is nothing
   * to take out, or if the program cannot be analysed.
   *
   * @param files the student's class files by internal name, and null for any other class
   * @param solution the internal name of the class that implements the exercise
   */
  public static Map<String, byte[]> slice(
      Function<String, byte @Nullable []> files,
      GivenClasses given,
      String solution,
      Method method,
      Boldness boldness) {
    try {
      AnswerSlicer slicer = new AnswerSlicer(new StudentClasses(files, given));
      slicer.mark(solution, method, boldness);
      return slicer.removesWork() ? slicer.rewrite() : Map.of();
    } catch (UnsliceableException | MethodTooLargeException | ClassTooLargeException e) {
      return Map.of();
    }
  }

  private void mark(String solution, Method method, Boldness boldness) {
    MethodGraph constructor = classes.resolve(solution, StudentClasses.CONSTRUCTOR, "()V");
    MethodGraph answer =
        classes.resolve(solution, method.getName(), Type.getMethodDescriptor(method));
    if (constructor == null || answer == null) {
      throw new UnsliceableException("The exercise's method is not the student's", null);
    }
    List<MethodGraph> entries = new ArrayList<>(List.of(constructor, answer));
    AbstractHeap heap = new AbstractHeap();
    PointsToAnalysis pointsTo = new PointsToAnalysis(classes, heap);
    // What is written to an input can be seen by the caller, so it is part of the outcome.
    BitSet outcome = new BitSet();
    if (Arrays.stream(method.getGenericParameterTypes()).anyMatch(AnswerSlicer::isMutable)) {
      outcome.set(heap.input);
      heap.add(heap.input, heap.get(heap.input).contents);
    }
    pointsTo.run(solution, entries, outcome.isEmpty() ? heap.unknown : heap.input);
    if (isMutable(method.getGenericReturnType())) {
      outcome.or(answer.results);
    }
    entries.addAll(pointsTo.initializers());
    var exceptions = new ExceptionAnalysis(classes, heap, boldness == Boldness.CAUTIOUS);
    new RelevanceAnalysis(classes, heap, exceptions, boldness == Boldness.BOLD)
        .run(entries, heap.withContents(outcome));
  }

  private static boolean isMutable(java.lang.reflect.Type declared) {
    ValueType whole = ValueType.of(declared);
    return Stream.concat(Stream.of(whole), whole.parts().stream())
        .anyMatch(
            type ->
                type.raw().isArray()
                    || Collection.class.isAssignableFrom(type.raw())
                    || Map.class.isAssignableFrom(type.raw())
                    || type.variants().stream().anyMatch(Variant::isMutable));
  }

  private boolean removesWork() {
    return classes.reached().stream()
        .filter(method -> method.entered)
        .flatMap(method -> method.instructions.stream())
        .anyMatch(at -> !at.kept && InstructionRemover.isWork(at));
  }

  /** A method that the slice never calls is left as it is. */
  private Map<String, byte[]> rewrite() {
    Set<ClassNode> changed = new LinkedHashSet<>();
    for (MethodGraph method : classes.reached()) {
      if (method.entered && !method.indivisible) {
        InstructionRemover.rewrite(method);
        changed.add(method.owner);
      }
    }
    Map<String, byte[]> files = new TreeMap<>();
    for (ClassNode node : changed) {
      ClassWriter writer = new ClassWriter(0);
      node.accept(writer);
      files.put(node.name, writer.toByteArray());
    }
    return files;
  }
}
