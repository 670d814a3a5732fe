package org.intarsia.parsers.meaning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.MinimalDiff;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.mapping.VirtualDocument.Part;

/** Groups a language server's edits of a virtual document by the region that each changes. */
public final class PartEdits {
  private PartEdits() {}

  /**
   * Has the edits of each part revised. The reviser gets and gives them by the part's own offsets.
   * What belongs to no one part stays as it is, for the way back to the host to judge.
   */
  public static List<Edit> revised(
      VirtualDocument document,
      List<Edit> edits,
      BiFunction<Part, List<Edit>, List<Edit>> reviser) {
    Map<Part, List<Edit>> byPart = new LinkedHashMap<>();
    List<Edit> result = new ArrayList<>();
    for (Edit edit : Edit.inOrder(edits)) {
      for (Edit hunk : hunksOf(edit, document)) {
        Part part = document.partAt(hunk.span());
        Span span = isOwnedBy(part, hunk, document) ? clipped(hunk.span(), part) : hunk.span();
        if (part.span().contains(span)) {
          byPart
              .computeIfAbsent(part, any -> new ArrayList<>())
              .add(new Edit(span.shifted(-part.span().start()), hunk.text()));
        } else {
          result.add(hunk);
        }
      }
    }
    byPart.forEach(
        (part, own) ->
            reviser
                .apply(part, own)
                .forEach(
                    edit ->
                        result.add(
                            new Edit(edit.span().shifted(part.span().start()), edit.text()))));
    return result;
  }

  /** A server may answer with all the text, and lines tell best which block has changed. */
  private static List<Edit> hunksOf(Edit edit, VirtualDocument document) {
    String written = edit.text().replace("\r\n", "\n");
    return MinimalDiff.byLines(edit.span().in(document.text().content()), written).stream()
        .map(hunk -> new Edit(hunk.span().shifted(edit.start()), hunk.text()))
        .toList();
  }

  /** Whether all else that it changes is lines that only keep that part from the next. */
  private static boolean isOwnedBy(Part part, Edit hunk, VirtualDocument document) {
    String text = document.text().content();
    Span span = part.span();
    return span.start() <= hunk.start()
        && hunk.start() < span.end()
        && text.charAt(span.end() - 1) == '\n'
        && text.substring(span.end(), Math.max(span.end(), hunk.end())).matches("[\\s;]*");
  }

  private static Span clipped(Span span, Part part) {
    return new Span(span.start(), part.span().clamp(span.end()));
  }
}
