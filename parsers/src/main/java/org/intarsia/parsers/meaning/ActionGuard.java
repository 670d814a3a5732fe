package org.intarsia.parsers.meaning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.MinimalDiff;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.mapping.VirtualDocument.Part;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.scope.DocumentPlanner;

/**
 * Keeps a code action on one virtual document from harming what the language server cannot see:
 * holes, and uses of a name in other blocks.
 */
public record ActionGuard(VirtualDocument document, DocumentPlanner planner) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*+");

  /** One block may lose these and another gain them, with no code going from one to the other. */
  private static final Set<String> KEYWORDS =
      Tokens.setOf("import from as type const let var function def async await return export");

  /** The edits of an action that the user has picked. They are made whole or refused whole. */
  public List<Edit> chosen(List<Edit> edits) {
    PartEdits.revised(
        document,
        edits,
        (part, own) -> {
          String after = Edit.apply(textOf(part), own);
          if (!part.standIns().isEmpty() && MeaningGuard.of(document, part).changesHoles(after)) {
            throw new EditRefusedException(
                "it changes the code around a value that the host fills in");
          }
          List<String> needed = planner.lostNames(document, part, after).usedOutOfSight();
          if (!needed.isEmpty()) {
            throw new EditRefusedException(
                "it removes `" + needed.get(0) + "`, which the file still uses");
          }
          return own;
        });
    return edits;
  }

  /** The safe part of a clean-up, such as "fix all". Each block is cleaned in its own document. */
  public List<Edit> cleanUp(List<Edit> edits) {
    return PartEdits.revised(
        document, edits, (part, own) -> part.own() ? cleanUp(part, own) : List.of());
  }

  private List<Edit> cleanUp(Part part, List<Edit> edits) {
    String before = textOf(part);
    List<String> needed = planner.lostNames(document, part, Edit.apply(before, edits)).stillUsed();
    List<Edit> safe =
        edits.stream()
            .filter(edit -> namesIn(edit.span().in(before)).noneMatch(needed::contains))
            .toList();
    String after = Edit.apply(before, safe);
    if (!planner.lostNames(document, part, after).stillUsed().isEmpty()) {
      return List.of();
    }
    String guarded = MeaningGuard.of(document, part).rewriteOf(after).text();
    // A blank line after a block's last import was meant for the code that follows the block.
    if (guarded.endsWith("\n\n") && !before.endsWith("\n\n")) {
      guarded = guarded.stripTrailing() + "\n";
    }
    return guarded.equals(after) ? safe : MinimalDiff.byLines(before, guarded);
  }

  /** Refuses new texts of regions if a name leaves one of them and turns up in another. */
  public static void requireNoMove(Map<RegionNode, String> edited) {
    if (edited.size() < 2) {
      return;
    }
    Map<String, Integer> directions = new HashMap<>();
    edited.forEach(
        (node, after) -> {
          Map<String, Integer> growth = new HashMap<>();
          namesIn(after).forEach(name -> growth.merge(name, 1, Integer::sum));
          namesIn(node.region().text()).forEach(name -> growth.merge(name, -1, Integer::sum));
          growth.forEach(
              (name, more) -> {
                int direction = Integer.signum(more);
                if (direction != 0
                    && !KEYWORDS.contains(name)
                    && directions.computeIfAbsent(name, any -> direction) != direction) {
                  throw new EditRefusedException("it would move code from one block to another");
                }
              });
        });
  }

  private String textOf(Part part) {
    return part.span().in(document.text().content());
  }

  private static Stream<String> namesIn(String text) {
    return NAME.matcher(text).results().map(MatchResult::group);
  }
}
