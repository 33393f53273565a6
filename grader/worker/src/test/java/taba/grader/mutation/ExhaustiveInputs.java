package taba.grader.mutation;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import taba.api.ConsList;
import taba.api.Pair;
import taba.spi.Element;

/**
 * Decides which mutants change an answer. It knows only a method's parameter types and shares no
 * code with the exercises' generators: it enumerates every input up to a size, and adds long
 * regular ones.
 */
final class ExhaustiveInputs {
  private ExhaustiveInputs() {}

  static List<Object[]> arguments(Method method) {
    String types =
        Arrays.stream(method.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(" "));
    if (types.contains("Term")) {
      return each(types.contains("Named") ? ExhaustiveTrees.named() : ExhaustiveTrees.deBruijn());
    }
    if (types.contains("Mobile")) {
      return each(ExhaustiveTrees.mobiles());
    }
    if (types.contains("Pair")) {
      return each(
          Stream.of(words(4, 7), words(9, 4), regular())
              .flatMap(List::stream)
              .map(word -> list(word, i -> Pair.of(element(i / 3), element(i % 3))))
              .toList());
    }
    IntFunction<Object> letter =
        types.contains("Long") ? ExhaustiveInputs::number : ExhaustiveInputs::element;
    if (method.getParameterCount() == 1) {
      return each(
          Stream.of(words(3, 9), regular())
              .flatMap(List::stream)
              .map(word -> list(word, letter))
              .toList());
    }
    List<Object[]> all = new ArrayList<>();
    if (types.endsWith("int")) {
      for (List<Integer> word : Stream.of(words(3, 6), regular()).flatMap(List::stream).toList()) {
        IntStream.range(0, word.size() + 5)
            .forEach(index -> all.add(new Object[] {list(word, letter), index}));
      }
      return all;
    }
    for (List<List<Integer>> words : List.of(words(3, 4), words(2, 6), regular())) {
      words.forEach(
          vs -> words.forEach(ws -> all.add(new Object[] {list(vs, letter), list(ws, letter)})));
    }
    return all;
  }

  /** Letters 0 and 1 share a hash code, and letters 1 and 2 print alike. */
  private static Object element(int letter) {
    return letter == 2 ? new String(new char[] {'1'}) : new Element(letter);
  }

  /** Letter 1 is too wide for a double. Its products wrap round, as they do in the theorem. */
  private static Object number(int letter) {
    return letter == 1 ? (1L << 54) + 1 : letter - 2L;
  }

  /** Every word over that many letters, up to that length. */
  static List<List<Integer>> words(int letters, int length) {
    List<List<Integer>> words = new ArrayList<>(List.of(List.of()));
    for (int i = 0; words.get(i).size() < length; i++) {
      for (int letter = 0; letter < letters; letter++) {
        List<Integer> longer = new ArrayList<>(words.get(i));
        longer.add(letter);
        words.add(longer);
      }
    }
    return words;
  }

  /** Rising, falling and constant words of each length up to 24. */
  private static List<List<Integer>> regular() {
    List<List<Integer>> words = new ArrayList<>();
    for (int length = 0; length <= 24; length++) {
      int last = length - 1;
      words.add(IntStream.range(0, length).boxed().toList());
      words.add(IntStream.range(0, length).mapToObj(i -> last - i).toList());
      words.add(Collections.nCopies(length, 0));
    }
    return words;
  }

  private static ConsList<Object> list(List<Integer> word, IntFunction<Object> letter) {
    return ConsList.from(word.stream().map(letter::apply).toList());
  }

  private static List<Object[]> each(List<?> values) {
    return values.stream().map(value -> new Object[] {value}).toList();
  }
}
