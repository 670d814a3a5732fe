package org.intarsia.server.core.remap;

import java.util.Optional;
import java.util.function.BiFunction;
import org.intarsia.child.json.JsonCursor;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.RawJson;

/**
 * Knows where the positions, ranges and URIs are in one kind of JSON value, and copies such a value
 * with them mapped to the host. {@link Shapes} has the kinds of LSP.
 */
@FunctionalInterface
public interface Shape {
  /**
   * Copies the next value with its places mapped.
   *
   * @return false if it has no place in the host; the caller then takes back what was written
   */
  boolean copy(JsonCursor in, JsonOut out, Translation translation);

  default Optional<RawJson> map(RawJson value, Translation translation) {
    JsonOut out = new JsonOut(value.length() + 64);
    return !value.isAbsent() && copy(value.cursor(), out, translation)
        ? Optional.of(out.done())
        : Optional.empty();
  }

  /** For small values whose rule is easier said on the whole of them. */
  static Shape whole(BiFunction<RawJson, Translation, Optional<RawJson>> rule) {
    return (in, out, translation) -> {
      RawJson value = in.value();
      Optional<RawJson> mapped =
          value.isAbsent() ? Optional.of(value) : rule.apply(value, translation);
      mapped.ifPresent(out::value);
      return mapped.isPresent();
    };
  }

  /** An array of this shape, less the elements that have no place. Any other value is kept. */
  default Shape list() {
    return (in, out, translation) -> {
      if (!in.enter('[')) {
        out.value(in.value());
        return true;
      }
      out.open('[');
      while (in.hasNext()) {
        int before = out.length();
        if (!copy(in, out, translation)) {
          out.truncate(before);
        }
      }
      out.close(']');
      return true;
    };
  }

  /** This shape, in the document that the value itself names at a path of keys. */
  default Shape locatedBy(String... keys) {
    return (in, out, translation) -> {
      RawJson value = in.value();
      RawJson uri = value;
      for (String key : keys) {
        uri = uri.get(key);
      }
      Optional<Translation> there =
          uri.isString() ? translation.in(uri.asString()) : Optional.of(translation);
      return there.isPresent() && copy(value.cursor(), out, there.get());
    };
  }
}
