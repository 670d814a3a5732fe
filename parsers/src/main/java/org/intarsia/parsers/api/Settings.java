package org.intarsia.parsers.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value of the config's {@code [handlers]} table. What is absent, or of another type, gives the
 * default that the caller names.
 *
 * <pre>{@code
 * handlers.get("recipes").get("tag").text("sql")
 * }</pre>
 *
 * @param value an unchanging map with string keys, list, string, boolean or number, or null
 */
public record Settings(@Nullable Object value) {
  public static final Settings NONE = new Settings(null);

  public Settings get(String key) {
    return value instanceof Map<?, ?> table ? new Settings(table.get(key)) : NONE;
  }

  /** The keys of a table. */
  public List<String> keys() {
    return value instanceof Map<?, ?> table
        ? table.keySet().stream().map(String::valueOf).toList()
        : List.of();
  }

  /** The items of a list. */
  public List<String> texts() {
    return value instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
  }

  public String text(String otherwise) {
    return value instanceof String text ? text : otherwise;
  }

  public boolean flag(boolean otherwise) {
    return value instanceof Boolean flag ? flag : otherwise;
  }

  public long number(long otherwise) {
    return value instanceof Number number ? number.longValue() : otherwise;
  }
}
