// expect: rejected intermediate
// The schoolbook algorithm, whose table of partial sums is a linked list that it never names, and fills only through a ListIterator.
import static taba.api.ConsList.cons;
import static taba.api.ConsList.nil;

import java.util.LinkedList;
import java.util.ListIterator;
import taba.api.ConsList;
import taba.exercises.MultiplyPolynomials;

public class OnlyAnIteratorInHand implements MultiplyPolynomials {
  @Override
  public ConsList<Long> multiplyPolynomials(ConsList<Long> vs, ConsList<Long> ws) {
    ListIterator<Long> pen = new LinkedList<Long>().listIterator();
    int row = 0;
    for (; !vs.isEmpty(); vs = vs.tail(), row++) {
      while (pen.nextIndex() > row) {
        pen.previous();
      }
      for (ConsList<Long> rest = ws; !rest.isEmpty(); rest = rest.tail()) {
        long term = vs.head() * rest.head();
        if (pen.hasNext()) {
          pen.set(pen.next() + term);
        } else {
          pen.add(term);
        }
      }
    }
    ConsList<Long> product = nil();
    while (pen.hasPrevious()) {
      product = cons(pen.previous(), product);
      pen.remove();
    }
    return product;
  }
}
