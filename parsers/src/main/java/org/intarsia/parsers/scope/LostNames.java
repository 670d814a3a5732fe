package org.intarsia.parsers.scope;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.mapping.VirtualDocument.Part;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Scan;

/**
 * The names that a block would no longer declare after an edit, and whether other code still uses
 * them.
 */
public final class LostNames {
  private final VirtualDocument document;
  private final Part part;
  private final List<Block> laterBlocks;
  private final Scan after;
  private final List<String> lost;

  /** {@code newText} is that of the part, stand-ins included. */
  LostNames(VirtualDocument document, Part part, String newText, List<Block> laterBlocks) {
    this.laterBlocks = laterBlocks;
    this.document = document;
    this.part = part;
    this.after = scan(newText);
    this.lost =
        scan(part.span().in(document.text().content())).declared().keySet().stream()
            .filter(name -> !after.declared().containsKey(name))
            .toList();
  }

  /** Those that are used where the server did not look: in another document, or behind a mask. */
  public List<String> usedOutOfSight() {
    return lost.stream().filter(this::isUsedOutOfSight).toList();
  }

  /** Those that are used out of sight, or by the block itself. */
  public List<String> stillUsed() {
    return lost.stream().filter(name -> isUsedOutOfSight(name) || isUsedByTheBlock(name)).toList();
  }

  /**
   * A server takes an import for needless if an earlier block has it too, but a reader copies one
   * block.
   */
  private boolean isUsedByTheBlock(String name) {
    return after.mentions().containsKey(name)
        && document.parts().stream()
            .takeWhile(each -> !each.node().equals(part.node()))
            .anyMatch(each -> scanOf(each.node()).declared().containsKey(name));
  }

  private boolean isUsedOutOfSight(String name) {
    Set<Integer> seen =
        document.parts().stream().map(each -> each.node().index()).collect(Collectors.toSet());
    return isBehindMask(name, part.node().region())
        || laterBlocks.stream()
            .takeWhile(block -> !block.declared().containsKey(name))
            .anyMatch(
                block ->
                    isBehindMask(name, block.region())
                        || (!seen.contains(block.nodeIndex())
                            && block.scan().mentions().containsKey(name)));
  }

  private static boolean isBehindMask(String name, Region region) {
    Pattern word = Pattern.compile("(?<![\\w.%!-])" + Pattern.quote(name) + "(?!\\w)");
    return region.placeholders().stream()
        .anyMatch(mask -> word.matcher(mask.span().in(region.text())).find());
  }

  private Scan scanOf(RegionNode node) {
    return scan(Edit.apply(node.region().text(), node.region().placeholders()));
  }

  private Scan scan(String text) {
    return Languages.profile(document.language()).scan(text);
  }
}
