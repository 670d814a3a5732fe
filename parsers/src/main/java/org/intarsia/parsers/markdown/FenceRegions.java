package org.intarsia.parsers.markdown;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.api.Host;

/** Makes regions of the fences of one text. */
final class FenceRegions {
  private static final Pattern IGNORE_COMMENT =
      Pattern.compile("<!--\\s*+intarsia-ignore\\s*+-->\\s*+$");
  private static final Pattern DIRECTIVE_OPTION = Pattern.compile(":[\\w-]++:(?:\\s.*)?");

  /** The languages that a file name can narrow a label to. */
  private static final Map<String, String> DIALECTS =
      Map.of("json", "jsonc", "typescript", "typescriptreact", "javascript", "javascriptreact");

  private final Host host;
  private final String text;
  private final String kernelLanguage;

  FenceRegions(Host host, BlockTree tree) {
    this.host = host;
    text = host.text();
    kernelLanguage = tree.frontMatter().flatMap(found -> found.kernelLanguage(text)).orElse("");
  }

  Optional<Region> of(Fence fence) {
    InfoString info = InfoString.parse(fence.info());
    String label =
        info.label().isEmpty() && info.directive().equals("code-cell")
            ? kernelLanguage
            : info.label();
    if (label.isEmpty() || info.flags().contains("ignore") || followsIgnoreComment(fence)) {
      return Optional.empty();
    }
    List<Line> lines = info.directive().isEmpty() ? fence.lines() : afterOptions(fence.lines());
    Region.Builder region = code(fence, lines, languageOf(label, info.title()));
    if (info.flags().contains("isolated")) {
      region.scope(Scope.ISOLATED);
    } else if (info.flags().contains("shared")) {
      region.scope(Scope.SHARED);
    }
    if (isFileName(info.title())) {
      region.fileName(info.title());
    }
    return Optional.of(region.delimitedBy("`~").build());
  }

  private Region.Builder code(Fence fence, List<Line> lines, String language) {
    int start = lines.isEmpty() ? fence.contentEnd() : lines.get(0).start();
    Region.Builder region = Region.in(text, language, start).wholeLines(fence.linePrefix());
    lines.forEach(line -> line.addTo(region));
    if (host.isFile() && fence.takesEmptyLastLine(text)) {
      region.copy(text.length(), text.length());
    }
    return region;
  }

  private String languageOf(String label, String title) {
    String language = host.languageOf(label);
    return host.languageOfFile(title)
        .filter(ofFile -> ofFile.equals(DIALECTS.get(language)))
        .orElse(language);
  }

  private boolean isFileName(String title) {
    return (title.contains(".") && !title.contains(" ")) || host.languageOfFile(title).isPresent();
  }

  /** A MyST directive starts with {@code :option:} lines, or with YAML between two rules. */
  private List<Line> afterOptions(List<Line> lines) {
    List<String> contents = lines.stream().map(line -> line.content(text).strip()).toList();
    int first = 0;
    if (contents.indexOf("---") == 0) {
      int closing = contents.subList(1, contents.size()).indexOf("---");
      first = closing < 0 ? 0 : closing + 2;
    }
    while (first < lines.size() && DIRECTIVE_OPTION.matcher(contents.get(first)).matches()) {
      first++;
    }
    // The blank line after the options is theirs, so a formatter must not take it away.
    if (first > 0 && first < lines.size() && contents.get(first).isEmpty()) {
      first++;
    }
    return lines.subList(first, lines.size());
  }

  private static boolean followsIgnoreComment(Fence fence) {
    Node block = fence;
    while (block.getPrevious() == null && block.getParent() != null) {
      block = block.getParent();
    }
    return block.getPrevious() instanceof HtmlBlock html
        && IGNORE_COMMENT.matcher(html.getLiteral()).find();
  }
}
