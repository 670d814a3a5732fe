package org.intarsia.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Maps edits of virtual documents back to the host file. It gives the edits of the file that make
 * them all, or refuses them all with an {@link EditRefusedException}.
 *
 * <pre>{@code
 * List<Edit> edits = new HostEdit(text, root).add(document, childEdits).checked(parser);
 * }</pre>
 */
public final class HostEdit {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n?");

  private final Text host;
  private final RegionNode root;
  private final Map<RegionNode, List<Edit>> asked = new HashMap<>();

  public HostEdit(Text host, RegionNode root) {
    this.host = host;
    this.root = root;
  }

  /**
   * Adds edits of one document, reduced to what they really change. An edit that another document
   * has already made to the same region counts once.
   */
  public HostEdit add(VirtualDocument document, List<Edit> edits) {
    List<RegionEdit> placed = new ArrayList<>();
    for (Edit edit : Edit.inOrder(edits)) {
      for (Edit piece :
          document.isFile() ? List.of(edit) : reduced(withLineFeeds(edit), document)) {
        RegionEdit.of(document, piece)
            .filter(each -> !editsOf(each.node()).contains(each.edit()))
            .ifPresent(placed::add);
      }
    }
    placed.forEach(this::put);
    return this;
  }

  /** Adds an edit that has to stay in one piece, as a completion does. */
  public HostEdit addWhole(VirtualDocument document, Edit edit) {
    RegionEdit.of(document, document.isFile() ? edit : withLineFeeds(edit)).ifPresent(this::put);
    return this;
  }

  /** The new text of each region that is edited directly. */
  public Map<RegionNode, String> editedTexts() {
    Map<RegionNode, String> texts = new HashMap<>();
    asked.forEach(
        (node, edits) -> texts.put(node, Edit.apply(node.region().text(), Edit.inOrder(edits))));
    return texts;
  }

  /** The host's edits, in source order. Safe only if no new text can end a region early. */
  public List<Edit> unchecked() {
    return editsWithin(root, new HashMap<>());
  }

  /**
   * The host's edits, in source order, once the edited text has been parsed again and has given
   * exactly the edited regions, with all around them as it was.
   */
  public List<Edit> checked(Function<String, RegionNode> parser) {
    Map<RegionNode, String> expected = new HashMap<>();
    List<Edit> edits = editsWithin(root, expected);
    if (!edits.isEmpty() && !asked.containsKey(root)) {
      RegionNode edited = parser.apply(Edit.apply(host.content(), edits));
      if (!matches(root, edited, expected)) {
        throw new EditRefusedException(
            "it would break the structure of the file around the embedded code");
      }
    }
    return edits;
  }

  private void put(RegionEdit placed) {
    asked.computeIfAbsent(placed.node(), node -> new ArrayList<>()).add(placed.edit());
  }

  private List<Edit> editsOf(RegionNode node) {
    return asked.getOrDefault(node, List.of());
  }

  private static Edit withLineFeeds(Edit edit) {
    return new Edit(edit.span(), LINE_BREAK.matcher(edit.text()).replaceAll("\n"));
  }

  /** An edit within one line keeps its shape, so that a rename still replaces whole names. */
  private static List<Edit> reduced(Edit edit, VirtualDocument document) {
    String before = edit.span().in(document.text().content());
    VirtualDocument.Part part = document.partAt(edit.span());
    Span local = part.local(edit.span());
    boolean plain =
        part.span().contains(edit.span())
            && part.map().touchingVirtual(local).stream()
                .allMatch(each -> each.verbatim() || !each.virtual().overlaps(local));
    if (before.isEmpty() || (plain && !before.contains("\n") && !edit.text().contains("\n"))) {
      return List.of(edit);
    }
    if (plain && edit.text().isEmpty()) {
      return List.of(edit);
    }
    return MinimalDiff.between(before, edit.text()).stream()
        .map(
            piece ->
                new Edit(edit.start() + piece.start(), edit.start() + piece.end(), piece.text()))
        .toList();
  }

  /** The edits of a node's text: its own, and those that the regions inside it need. */
  private List<Edit> editsWithin(RegionNode node, Map<RegionNode, String> expected) {
    String text = node.region().text();
    List<Edit> edits = new ArrayList<>(editsOf(node));
    for (RegionNode child : node.children()) {
      List<Edit> inner = editsWithin(child, expected);
      if (!inner.isEmpty()) {
        String lineBreak =
            node.depth() == 0 ? host.lineBreakAt(child.region().extent().start()) : "\n";
        edits.addAll(
            new RegionWriter(child.region(), child.region().text(), text, lineBreak)
                .toParent(inner));
      }
    }
    if (edits.isEmpty()) {
      return edits;
    }
    edits = Edit.inOrder(edits);
    if (node.depth() > 0) {
      String edited = Edit.apply(text, edits);
      if (node.region().embedding().wholeLines()
          && !node.region().holdsCursorAtEnd()
          && !edited.isEmpty()
          && !edited.endsWith("\n")) {
        // What follows the region, such as a closing fence, keeps its own line.
        edits.add(new Edit(text.length(), text.length(), "\n"));
        edited += "\n";
      }
      expected.put(node, edited);
    }
    return edits;
  }

  private boolean matches(RegionNode before, RegionNode after, Map<RegionNode, String> expected) {
    Region was = before.region();
    Region is = after.region();
    if (!was.language().equals(is.language())
        || (before.depth() > 0
            && !sameLines(expected.getOrDefault(before, was.text()), is.text()))) {
      return false;
    }
    if (asked.containsKey(before) || (before.depth() > 0 && !expected.containsKey(before))) {
      return true;
    }
    if (!textAroundChildren(before).equals(textAroundChildren(after))) {
      return false;
    }
    for (int i = 0; i < before.children().size(); i++) {
      if (!matches(before.children().get(i), after.children().get(i), expected)) {
        return false;
      }
    }
    return true;
  }

  /** Hosts do not agree on whether a blank line keeps its white space, so that may differ. */
  private static boolean sameLines(String expected, String actual) {
    return expected.equals(actual)
        || withEmptyBlankLines(expected).equals(withEmptyBlankLines(actual));
  }

  private static List<String> withEmptyBlankLines(String text) {
    return Arrays.stream(text.split("\n", -1)).map(line -> line.isBlank() ? "" : line).toList();
  }

  private static List<String> textAroundChildren(RegionNode node) {
    String text = node.region().text();
    List<String> gaps = new ArrayList<>();
    int from = 0;
    for (RegionNode child : node.children()) {
      gaps.add(text.substring(from, child.region().extent().start()));
      from = child.region().extent().end();
    }
    gaps.add(text.substring(from));
    return gaps;
  }
}
