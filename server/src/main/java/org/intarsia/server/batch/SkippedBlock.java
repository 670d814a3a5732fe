package org.intarsia.server.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import org.intarsia.server.client.Source;

/** A block that {@code check} has not checked, and why. */
public record SkippedBlock(Source source, JsonNode range, String reason) {
  static final Comparator<SkippedBlock> ORDER =
      Comparator.comparing((SkippedBlock each) -> each.source.name())
          .thenComparingInt(SkippedBlock::line);

  public int line() {
    return source.line(source.span(range).start());
  }

  /** As a compiler would name the place. */
  public String describe() {
    return TextReport.lineOf(source, source.span(range).start()) + ": skipped. " + reason;
  }
}
