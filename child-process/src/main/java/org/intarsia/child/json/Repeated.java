package org.intarsia.child.json;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A reader that reuses its last result while the items of a list repeat the same object. */
public final class Repeated<T> {
  private final Function<RawJson, T> reader;
  private RawJson lastJson = RawJson.MISSING;
  private @Nullable T lastResult;

  public Repeated(Function<RawJson, T> reader) {
    this.reader = reader;
  }

  public T read(JsonCursor in) {
    T known = lastResult;
    if (known != null && in.skipIfNext(lastJson)) {
      return known;
    }
    RawJson next = in.value();
    T fresh = reader.apply(next);
    lastJson = next;
    lastResult = fresh;
    return fresh;
  }
}
