package org.intarsia.mapping;

import java.util.Optional;
import org.intarsia.mapping.SourceMap.Segment;
import org.intarsia.mapping.VirtualDocument.Part;

/**
 * An edit of one region's own text. An edit of a virtual document first becomes this, and {@link
 * RegionWriter} then takes it to the parent.
 */
record RegionEdit(RegionNode node, Edit edit) {
  private static final String GENERATED = "it changes text that is not written in the file";

  /** Nothing, if the edit is in the trailer, or only rearranges white space in generated text. */
  static Optional<RegionEdit> of(VirtualDocument document, Edit edit) {
    if (document.isInTrailer(edit.span())) {
      return Optional.empty();
    }
    String text = document.text().content();
    Part part = document.partAt(edit.span());
    if (!part.node().region().allows(Feature.EDITS)) {
      throw new EditRefusedException("it changes a region that cannot be edited");
    }
    Span local = part.local(edit.span());
    if (part.span().contains(edit.span())) {
      return inside(part, new Edit(local, edit.text()), text);
    }
    String before = text.substring(edit.start(), edit.span().clamp(part.span().start()));
    String after = text.substring(edit.span().clamp(part.span().end()), edit.end());
    if (!before.isBlank() || !after.isBlank()) {
      throw new EditRefusedException(GENERATED);
    }
    if (part.span().touches(edit.span())) {
      return inside(part, new Edit(local, edit.text()), text);
    }
    return edit.text().isBlank()
        ? Optional.empty()
        : inside(part, new Edit(local, asWholeLines(edit, text)), text);
  }

  /** New lines, such as an import, can move from generated text to the nearest region. */
  private static String asWholeLines(Edit edit, String text) {
    if (edit.text().endsWith("\n")
        && (edit.start() == 0 || text.charAt(edit.start() - 1) == '\n')) {
      return edit.text();
    }
    if (edit.text().startsWith("\n") && text.startsWith("\n", edit.end())) {
      return edit.text().substring(1) + "\n";
    }
    throw new EditRefusedException(GENERATED);
  }

  private static Optional<RegionEdit> inside(Part part, Edit local, String text) {
    for (Segment segment : part.map().touchingVirtual(local.span())) {
      if (!segment.verbatim() && segment.virtual().overlaps(local.span())) {
        int offset = part.span().start();
        if (local.text().isBlank()
            && text.substring(offset + local.start(), offset + local.end()).isBlank()) {
          return Optional.empty();
        }
        throw new EditRefusedException(
            "it changes text that belongs to the host, not to the embedded code");
      }
    }
    int start = part.map().sourceAfterGap(local.start());
    int end = Math.max(start, part.map().sourceBeforeGap(local.end()));
    return Optional.of(new RegionEdit(part.node(), new Edit(start, end, local.text())));
  }
}
