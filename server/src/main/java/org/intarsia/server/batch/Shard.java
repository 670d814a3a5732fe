package org.intarsia.server.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * One part of a run that is split over machines. A file's name alone decides its part.
 *
 * @param index from one
 */
public record Shard(int index, int count) {
  public static final Shard ALL = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** Reads {@code I/N}. */
  public static Optional<Shard> parse(String text) {
    Matcher form = FORM.matcher(text);
    return Optional.of(form)
        .filter(Matcher::matches)
        .map(it -> new Shard(Integer.parseInt(it.group(1)), Integer.parseInt(it.group(2))))
        .filter(shard -> shard.index >= 1 && shard.index <= shard.count);
  }

  public boolean has(String name) {
    CRC32 hash = new CRC32();
    hash.update(name.getBytes(UTF_8));
    return hash.getValue() % count == index - 1;
  }
}
