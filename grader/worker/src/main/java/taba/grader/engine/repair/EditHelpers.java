package taba.grader.engine.repair;

import java.util.Optional;
import java.util.function.BiFunction;
import taba.api.ConsList;

/** What the edits call that would need a lambda. An edited program has a copy among its classes. */
public final class EditHelpers {
  private EditHelpers() {}

  public static <T, R> R foldRight(ConsList<T> list, R start, BiFunction<R, T, R> ofLeftFold) {
    return list.foldRight(start, (element, result) -> ofLeftFold.apply(result, element));
  }

  public static <T, R> R foldLeft(ConsList<T> list, R start, BiFunction<T, R, R> ofRightFold) {
    return list.foldLeft(start, (result, element) -> ofRightFold.apply(element, result));
  }

  public static <T> Optional<ConsList<T>> ifEmpty(Optional<ConsList<T>> list) {
    return list.isPresent() && list.get().isEmpty() ? list : Optional.empty();
  }

  public static <T> Optional<ConsList<T>> unlessEmpty(Optional<ConsList<T>> list) {
    return list.isPresent() && list.get().isEmpty() ? Optional.empty() : list;
  }

  public static <T> Optional<ConsList<T>> tail(Optional<ConsList<T>> list) {
    return list.isPresent() ? Optional.of(list.get().tail()) : list;
  }
}
