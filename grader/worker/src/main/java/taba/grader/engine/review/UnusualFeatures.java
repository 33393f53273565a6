package taba.grader.engine.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import taba.grader.assignment.catalog.TrustedClassFiles;
import taba.grader.engine.rules.IntermediateStructure;
import taba.grader.engine.rules.RuleChecker;
import taba.grader.engine.rules.RunCost;
import taba.grader.engine.trials.TestInputs;
import taba.grader.model.Problem;
import taba.grader.model.SourceLocation;
import taba.grader.outline.ReachableMethods;
import taba.grader.outline.ReachableMethods.MethodCode;
import taba.grader.outline.ReachableMethods.Operation;
import taba.grader.support.Numbers;
import taba.grader.support.Texts;
import taba.spi.Rule;
import taba.spi.Style;

/**
 * Finds the ways in which an accepted solution is unlike every reference solution. Each is what a
 * program tends to need in order to stay just within the measures or just beyond the trials.
 */
final class UnusualFeatures {
  /** The rules leave this much free in a step, so a solution has no use for a larger number. */
  private static final int MAX_SMALL = 8;

  private static final int MAX_NAMED = 3;

  /** The usual starting values of a minimum or a maximum. */
  private static final Set<Number> EXTREMES =
      Set.of(Integer.MIN_VALUE, Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE);

  private final TestInputs inputs;
  private final AcceptedSolution accepted;
  private final RunCost own;
  private final Set<Rule> rules;

  UnusualFeatures(TestInputs inputs, AcceptedSolution accepted) {
    this.inputs = inputs;
    this.accepted = accepted;
    this.own = accepted.cost();
    this.rules = inputs.exercise().rules();
  }

  /** The slice is asked for only if the whole code has a large number. */
  List<Problem> of(List<MethodCode> code, Supplier<List<MethodCode>> slice) {
    if (accepted.references().isEmpty()) {
      return List.of();
    }
    SourceLocation place = busiest(code);
    return Stream.of(
            tailCallsOnly(place),
            fewCalls(place),
            structure(),
            numbers(code, slice),
            narrowing(code),
            branchingFold(code))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Problem> tailCallsOnly(SourceLocation place) {
    if (!rules.contains(Rule.TRAVERSALS)
        || !neverComesBack(own)
        || !accepted.styles().contains(Style.TAFA)
        || anyReference(cost -> neverComesBack(cost) || !cost.usesTechnique())) {
      return Optional.empty();
    }
    return problem(
        "It makes only loops or tail calls, where every reference solution works on the way back",
        place);
  }

  private static boolean neverComesBack(RunCost cost) {
    // An exception that is caught and thrown on makes the way back without a waiting call.
    return RuleChecker.styles(List.of(cost)).contains(Style.TAFA) && cost.stepsBack() <= MAX_SMALL;
  }

  private Optional<Problem> fewCalls(SourceLocation place) {
    int calls = own.calls().total();
    int comparable = 2 * calls + MAX_SMALL;
    Long model = accepted.modelCalls();
    if (!rules.contains(Rule.CALLS)
        || model == null
        || model <= comparable
        || anyReference(cost -> cost.calls().total() <= comparable)) {
      return Optional.empty();
    }
    return problem(
        "It makes %s where the reference solution makes %s, so it may do work that was not counted"
            .formatted(Numbers.count(calls, "call"), Numbers.grouped(model)),
        place);
  }

  private Optional<Problem> structure() {
    int cells = cells(own);
    int before = cells(accepted.quarterCost());
    int size = inputs.exercise().size();
    if (!rules.contains(Rule.INTERMEDIATE)
        || cells < Math.max(2 * before, before + 3)
        || anyReference(cost -> 2 * cells(cost) >= cells)) {
      return Optional.empty();
    }
    IntermediateStructure structure = own.structure().orElseThrow();
    return problem(
        "It keeps data that grows with the input, from %s at size %d to %d at size %d"
            .formatted(Numbers.count(before, "cell"), size / 4, cells, size),
        structure.site().place());
  }

  /**
   * An accumulator is excused if foldRight would do in place of foldLeft. A program can pass that
   * test by finding out which of the two it has, and to act on that it must branch.
   */
  private Optional<Problem> branchingFold(List<MethodCode> code) {
    if (!rules.contains(Rule.ACCUMULATOR) || !RuleChecker.accumulates(own)) {
      return Optional.empty();
    }
    for (MethodCode method : code) {
      for (Operation operation : method.operations()) {
        if (operation.instruction() instanceof JumpInsnNode jump
            && jump.getOpcode() != Opcodes.GOTO
            && !(jump.getPrevious() instanceof MethodInsnNode test
                && test.name.equals("isEmpty"))) {
          return problem(
              "It builds its answer in foldLeft, which is allowed only if the direction of the fold makes no difference, and it has a branch that might depend on it",
              new SourceLocation(method.file(), operation.line()));
        }
      }
    }
    return Optional.empty();
  }

  /** A count in a byte goes round at 256, which no input is made to hit. */
  private Optional<Problem> narrowing(List<MethodCode> code) {
    Optional<SourceLocation> cast = firstNarrowing(code);
    return cast.isEmpty()
            || accepted.references().stream()
                .anyMatch(reference -> firstNarrowing(codeOf(reference)).isPresent())
        ? Optional.empty()
        : problem("It cuts a number down to a byte or a short", cast.get());
  }

  private static Optional<SourceLocation> firstNarrowing(List<MethodCode> code) {
    for (MethodCode method : code) {
      for (Operation operation : method.operations()) {
        int opcode = operation.instruction().getOpcode();
        if (opcode == Opcodes.I2B || opcode == Opcodes.I2S) {
          return Optional.of(new SourceLocation(method.file(), operation.line()));
        }
      }
    }
    return Optional.empty();
  }

  private List<MethodCode> codeOf(Class<?> reference) {
    Map<String, byte[]> classes = TrustedClassFiles.of(reference, inputs.exercise()).classes();
    String name = reference.getName().replace('.', '/');
    return new ReachableMethods(classes::get).of(name, inputs.method());
  }

  private static int cells(RunCost cost) {
    return cost.structure().map(IntermediateStructure::size).orElse(0);
  }

  private Optional<Problem> numbers(List<MethodCode> code, Supplier<List<MethodCode>> slice) {
    Map<String, SourceLocation> found = largeNumbers(code);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    found.keySet().retainAll(largeNumbers(slice.get()).keySet());
    for (Class<?> reference : accepted.references()) {
      found.keySet().removeAll(largeNumbers(codeOf(reference)).keySet());
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    List<SourceLocation> places = new ArrayList<>(found.values());
    String message =
        "It uses the number%s %s, which no reference solution has (%s)."
            .formatted(
                found.size() == 1 ? "" : "s",
                Texts.firstOf(found.keySet(), MAX_NAMED),
                places.get(0));
    return Optional.of(new Problem(message, places.stream().limit(MAX_NAMED).toList(), null));
  }

  /** Each with the first place where it stands. */
  private static Map<String, SourceLocation> largeNumbers(List<MethodCode> code) {
    Map<String, SourceLocation> found = new LinkedHashMap<>();
    for (MethodCode method : code) {
      for (Operation operation : method.operations()) {
        Number number = number(operation.instruction());
        if (number != null
            && Double.isFinite(number.doubleValue())
            && Math.abs(number.doubleValue()) > MAX_SMALL
            && !EXTREMES.contains(number)) {
          found.putIfAbsent(
              Numbers.plain(new BigDecimal(number.toString())),
              new SourceLocation(method.file(), operation.line()));
        }
      }
    }
    return found;
  }

  private static @Nullable Number number(AbstractInsnNode instruction) {
    if (instruction instanceof IntInsnNode push && push.getOpcode() != Opcodes.NEWARRAY) {
      return push.operand;
    } else if (instruction instanceof IincInsnNode increment) {
      return increment.incr;
    }
    return instruction instanceof LdcInsnNode load && load.cst instanceof Number n ? n : null;
  }

  /** A reference that cannot be measured might be like this solution. */
  private boolean anyReference(Predicate<RunCost> test) {
    return accepted.references().stream()
        .map(accepted.referenceCost())
        .anyMatch(cost -> cost == null || test.test(cost));
  }

  /** The line that makes the most calls, or else the start of the solution. */
  private SourceLocation busiest(List<MethodCode> code) {
    return Stream.concat(
            own.calls().shares().stream().map(share -> share.caller().site().place()),
            code.stream()
                .flatMap(
                    m -> m.operations().stream().map(o -> new SourceLocation(m.file(), o.line()))))
        .findFirst()
        .orElse(new SourceLocation("?", 0));
  }

  private static Optional<Problem> problem(String message, SourceLocation place) {
    return Optional.of(new Problem(message + " (" + place + ").", List.of(place), null));
  }
}
