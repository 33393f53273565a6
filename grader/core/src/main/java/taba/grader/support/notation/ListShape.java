package taba.grader.support.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import taba.schema.Schema;
import taba.schema.Variant;
import taba.schema.VariantField;

/** A chain that can be written as {@code [1, 2, 3]}: one kind of cell, with data, and an end. */
public record ListShape(Schema schema, Variant cell) {
  public static Optional<ListShape> of(Schema schema) {
    List<Variant> cells = new ArrayList<>(schema.variants());
    schema.empty().ifPresent(cells::remove);
    return schema.form() == Schema.Form.CHAIN
            && cells.size() == 1
            && !schema.data(cells.get(0)).isEmpty()
        ? Optional.of(new ListShape(schema, cells.get(0)))
        : Optional.empty();
  }

  /** What a cell holds: the one element, or the parts of it. */
  public List<@Nullable Object> data(Object node) {
    List<@Nullable Object> data = new ArrayList<>(1);
    for (VariantField field : schema.data(cell)) {
      data.add(field.get(node));
    }
    return data;
  }

  public @Nullable Object next(Object node) {
    return schema.children(cell).get(0).get(node);
  }

  /** Whether a list may end in this. */
  public boolean isEnd(@Nullable Object node) {
    return node == null
        ? schema.allowsNull()
        : schema.empty().filter(empty -> empty.isInstance(node)).isPresent();
  }

  /** A list whose cells hold these data. */
  @Nullable Object make(List<List<@Nullable Object>> data) {
    int link = cell.fields().indexOf(schema.children(cell).get(0));
    Object list = schema.empty().map(empty -> empty.make(List.of())).orElse(null);
    for (int i = data.size() - 1; i >= 0; i--) {
      List<@Nullable Object> values = new ArrayList<>(data.get(i));
      values.add(link, list);
      list = cell.make(values);
    }
    return list;
  }
}
