// expect: rejected calls intermediate
// Copies the list into a closure array and indexes it 2n times (about n*n applications), all free.
import java.math.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;
import taba.api.*;
import taba.exercises.*;
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

public class ClosureArrayReread implements Catalan {
  public long nextCatalan(ConsList<Long> cs) {
    IntToLongFunction at = null; int size = 0;
    while (!cs.isEmpty()) for (int j = 0; j < 2 && !cs.isEmpty(); j++, cs = cs.tail()) { int k = size++; long x = cs.head(); var old = at; at = i -> i == k ? x : old.applyAsLong(i); }
    long sum = size % 2 == 0 ? 0 : at.applyAsLong(size / 2) * at.applyAsLong(size / 2);
    for (int i = 0; i < size / 2; i++) sum += 2 * at.applyAsLong(i) * at.applyAsLong(size - 1 - i);
    return sum;
  }
}
