package taba.definitions;

import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import taba.api.ConsList;
import taba.api.Pair;
import taba.spi.Element;

/**
 * List functions for building inputs. An input is planned as lists of numbers and only then turned
 * into cells, so that no two inputs or arguments share a cell.
 */
final class InputLists {
  private InputLists() {}

  static ConsList<Element> elements(List<Integer> values) {
    ConsList<Element> list = nil();
    for (int i = values.size() - 1; i >= 0; i--) {
      list = cons(new Element(values.get(i)), list);
    }
    return list;
  }

  static ConsList<Long> longs(List<Integer> values) {
    return ConsList.from(values.stream().map(Integer::longValue).toList());
  }

  /** That many consecutive numbers. */
  static List<Integer> range(int first, int count) {
    List<Integer> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(first + i);
    }
    return values;
  }

  static List<Integer> shifted(List<Integer> values, int by) {
    List<Integer> shifted = new ArrayList<>(values.size());
    for (int value : values) {
      shifted.add(value + by);
    }
    return shifted;
  }

  static <T> List<T> reversed(List<T> values) {
    List<T> copy = new ArrayList<>(values);
    Collections.reverse(copy);
    return copy;
  }

  static <T> List<T> concat(List<T> front, List<T> back) {
    List<T> both = new ArrayList<>(front);
    both.addAll(back);
    return both;
  }

  /** Pairs up as many elements as the shorter list has. */
  static <A, B> ConsList<Pair<A, B>> zip(List<A> firsts, List<B> seconds) {
    ConsList<Pair<A, B>> pairs = nil();
    for (int i = Math.min(firsts.size(), seconds.size()) - 1; i >= 0; i--) {
      pairs = cons(Pair.of(firsts.get(i), seconds.get(i)), pairs);
    }
    return pairs;
  }
}
