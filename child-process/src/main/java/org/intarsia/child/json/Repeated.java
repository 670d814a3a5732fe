package org.intarsia.child.json;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A reader that reuses its last result while the items of a list repeat the same object. */
public final class Repeated<T> {
  private final Function<RawJson, T> reader;
  private RawJson spelling = RawJson.MISSING;
  private @Nullable T meaning;

  public Repeated(Function<RawJson, T> reader) {
    this.reader = reader;
  }

  public T read(JsonCursor in) {
    T known = meaning;
    if (known != null && in.skipIfNext(spelling)) {
      return known;
    }
    RawJson next = in.value();
    T fresh = reader.apply(next);
    spelling = next;
    meaning = fresh;
    return fresh;
  }
}
