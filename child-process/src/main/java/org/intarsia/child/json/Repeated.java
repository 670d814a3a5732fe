package org.intarsia.child.json;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a value that the items of a long list tend to share, once for each run of equal ones. */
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
