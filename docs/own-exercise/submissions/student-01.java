import course.MirrorMatches;
import taba.api.ConsList;

class Matches implements MirrorMatches {
  private ConsList<?> cursor;

  @Override
  public <T> int mirrorMatches(ConsList<T> vs) {
    cursor = vs;
    return vs.foldRight(0, (v, count) -> v.equals(next()) ? count + 1 : count);
  }

  private Object next() {
    Object element = cursor.head();
    cursor = cursor.tail();
    return element;
  }
}
