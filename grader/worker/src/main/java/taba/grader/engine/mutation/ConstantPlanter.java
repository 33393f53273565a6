package taba.grader.engine.mutation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import taba.grader.outline.RunningJdk;
import taba.schema.Schema;
import taba.schema.Values;
import taba.schema.Variant;
import taba.spi.Input;

/** Puts the constants of a program into inputs, since chance seldom meets {@code x == 4711}. */
final class ConstantPlanter {
  private static final int MAX_PLANTED = 3;

  /** The extremes of a type stand for infinity in a program, and are not meant as inputs. */
  private static final List<Long> SENTINELS =
      List.of((long) Integer.MIN_VALUE, (long) Integer.MAX_VALUE, Long.MIN_VALUE, Long.MAX_VALUE);

  private final Random random;
  private final List<Long> numbers;
  private final List<String> texts;

  ConstantPlanter(Collection<byte[]> program, Random random) {
    this.random = random;
    SortedSet<Long> found = new TreeSet<>();
    SortedSet<String> quoted = new TreeSet<>();
    for (byte[] classFile : program) {
      ClassNode type = new ClassNode();
      new ClassReader(RunningJdk.loadable(classFile)).accept(type, ClassReader.SKIP_DEBUG);
      type.methods.forEach(method -> method.instructions.forEach(one -> note(one, found, quoted)));
    }
    found.removeAll(SENTINELS);
    this.numbers =
        found.stream().flatMap(n -> List.of(n - 1, n, n + 1).stream()).distinct().toList();
    this.texts = List.copyOf(quoted);
  }

  private static void note(
      AbstractInsnNode instruction, Collection<Long> found, Collection<String> quoted) {
    MutationOperators.constantOf(instruction).ifPresent(number -> found.add(number.longValue()));
    if (instruction instanceof LdcInsnNode load && load.cst instanceof String text) {
      quoted.add(text);
      text.chars().forEach(letter -> quoted.add(Character.toString(letter)));
    } else if (instruction instanceof LookupSwitchInsnNode cases) {
      cases.keys.forEach(key -> found.add((long) key));
    } else if (instruction instanceof TableSwitchInsnNode cases) {
      found.addAll(List.of((long) cases.min, (long) cases.max));
    }
  }

  /** The program's whole numbers and their neighbours. */
  List<Long> numbers() {
    return numbers;
  }

  /** A new input with constants in place of a few values; empty if no place was found for one. */
  Optional<Input> plantedIn(Input input) {
    List<@Nullable Object> arguments = new ArrayList<>(input.arguments());
    boolean planted = false;
    try {
      for (int left = 1 + random.nextInt(MAX_PLANTED); left > 0; left--) {
        planted |= plantInOneOf(arguments, true);
      }
    } catch (IllegalArgumentException refusedByAConstructor) {
      return Optional.empty();
    }
    return planted ? Optional.of(new Input(arguments)) : Optional.empty();
  }

  /** A number in an object that only holds a list may be its length, and so is left alone. */
  private boolean plantInOneOf(List<@Nullable Object> parts, boolean numbersAreFree) {
    int first = random.nextInt(Math.max(1, parts.size()));
    for (int turn = 0; turn < parts.size(); turn++) {
      int index = (first + turn) % parts.size();
      Object part = parts.get(index);
      Object changed =
          part == null || (part instanceof Number && !numbersAreFree) ? null : planted(part);
      if (changed != null) {
        parts.set(index, changed);
        return true;
      }
    }
    return false;
  }

  /** Null if the value has no place for a constant. */
  private @Nullable Object planted(Object value) {
    if (value instanceof String text && !texts.isEmpty() && random.nextBoolean()) {
      int at = random.nextInt(text.length() + 1);
      String constant = texts.get(random.nextInt(texts.size()));
      return random.nextBoolean()
          ? constant
          : text.substring(0, at) + constant + text.substring(at);
    } else if (value instanceof Number || value instanceof Character) {
      return numbers.isEmpty() ? null : typedAs(value, numbers.get(random.nextInt(numbers.size())));
    }
    boolean holder =
        Variant.of(value.getClass()).isPresent()
            && Schema.ofValue(value).isEmpty()
            && Values.size(value).isPresent();
    List<@Nullable Object> parts = Values.parts(value);
    return plantInOneOf(parts, !holder) ? Values.assemble(value.getClass(), parts) : null;
  }

  private static @Nullable Object typedAs(Object old, long number) {
    if (old instanceof Long) {
      return number;
    } else if (old instanceof Character) {
      return number >= ' ' && number <= '~' ? (Object) (char) number : null;
    }
    return old instanceof Integer && number == (int) number ? (Object) (int) number : null;
  }
}
