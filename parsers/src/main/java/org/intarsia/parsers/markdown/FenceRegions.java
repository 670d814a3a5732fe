package org.intarsia.parsers.markdown;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;

/** Makes regions of the fences of one text. */
final class FenceRegions {
  private static final Pattern IGNORE_COMMENT =
      Pattern.compile("(?:<!--|\\{/\\*)\\s*+intarsia-ignore\\s*+(?:-->|\\*/})\\s*+$");

  private final Host host;
  private final String text;
  private final String kernelLanguage;
  private final LatexWrapper latexWrapper;
  private final boolean isInSvelte;
  private final boolean runsCells;

  FenceRegions(Host host, BlockTree tree, LatexWrapper latexWrapper) {
    this.latexWrapper = latexWrapper;
    isInSvelte = tree.flavor().has(Flavor.Trait.SVELTE);
    Profile format = Languages.profile(host.language());
    runsCells = format.has(Profile.Trait.PROSE) && !format.has(Profile.Trait.SHOWS_EXAMPLES);
    this.host = host;
    text = tree.text();
    kernelLanguage = tree.frontMatter().flatMap(found -> found.kernelLanguage(text)).orElse("");
  }

  /** The language of the cells that name none, or nothing. */
  String kernelLanguage() {
    return kernelLanguage;
  }

  Optional<Region> of(Fence fence) {
    InfoString info = InfoString.parse(fence.info());
    String label =
        info.label().isEmpty() && info.directive().equals("code-cell")
            ? kernelLanguage
            : info.label();
    if (label.isEmpty() || reasonToIgnore(fence, info).isPresent()) {
      return Optional.empty();
    }
    FenceCode whole = new FenceCode(languageOf(label, info.title()), fence.lines());
    FenceCode cell =
        (info.directive().isEmpty() ? whole : whole.afterDirectiveOptions(text))
            .afterNotebookHeader(text, host);
    if (cell.language().isEmpty()) {
      return Optional.empty();
    }
    Optional<Transcript> transcript = Transcript.of(cell.language(), cell.lines(), text);
    Optional<Region.Builder> region =
        transcript.isPresent()
            ? transcript.get().region(text, cell.lines(), fence.linePrefix())
            : Optional.of(code(fence, isFileName(info.title()) ? cell : inDialect(cell)));
    boolean isCell =
        fence.info().startsWith("{" + label)
            || info.directive().equals("code-cell")
            || label.startsWith("ipython")
            || !kernelLanguage.isEmpty()
            || cell.lines().size() < whole.lines().size();
    return region.map(
        found -> {
          LineNumbers.pin(fence, cell, text, found);
          if (info.directive().equals("code-cell") || (isCell && runsCells)) {
            found.checkedInFull();
          }
          return withAttributes(isCell ? found.role(Region.CELL) : found, info)
              .delimitedBy("`~" + fence.mark())
              .build();
        });
  }

  private Region.Builder code(Fence fence, FenceCode cell) {
    List<Line> lines = cell.lines();
    int start = lines.isEmpty() ? fence.contentEnd() : lines.get(0).start();
    Region.Builder region = Region.in(text, cell.language(), start).wholeLines(fence.linePrefix());
    Line.addAll(lines, region);
    if (host.isFile() && fence.takesEmptyLastLine(text)) {
      region.copy(text.length(), text.length());
    }
    Languages.profile(cell.language()).allowForDocumentation(region);
    if (cell.language().equals("latex")) {
      latexWrapper.around(region);
    }
    return region;
  }

  private FenceCode inDialect(FenceCode cell) {
    Profile profile = Languages.profile(cell.language());
    Supplier<String> code =
        () ->
            cell.lines().stream().map(line -> line.content(text)).collect(Collectors.joining("\n"));
    return profile.needsDialect(code)
        ? new FenceCode(profile.dialect().orElseThrow(), cell.lines())
        : cell;
  }

  private Region.Builder withAttributes(Region.Builder region, InfoString info) {
    // Its parent is then the Svelte document, whose own scripts it must not see.
    if (isInSvelte) {
      region.example();
    }
    if (info.flags().contains("check")) {
      region.checkedInFull();
    }
    if (info.flags().contains("compile_fail")) {
      region.meantToFail(List.of());
    }
    if (info.flags().contains("no-format")) {
      region.frozen();
    }
    if (info.flags().contains("isolated")) {
      region.scope(Scope.ISOLATED);
    } else if (info.flags().contains("shared")) {
      region.scope(Scope.SHARED);
    }
    return isFileName(info.title()) ? region.fileName(info.title()) : region;
  }

  private String languageOf(String label, String title) {
    String language = host.languageOf(label);
    return title.isEmpty()
        ? language
        : host.languageOfFile(title)
            .filter(ofFile -> Languages.profile(language).dialect().equals(Optional.of(ofFile)))
            .orElse(language);
  }

  private boolean isFileName(String title) {
    return !title.isEmpty()
        && ((title.contains(".") && !title.contains(" "))
            || host.languageOfFile(title).isPresent());
  }

  static Optional<String> reasonToIgnore(Fence fence, InfoString info) {
    if (info.flags().contains("ignore")) {
      return Optional.of("Its fence has the attribute `ignore`.");
    }
    return followsIgnoreComment(fence)
        ? Optional.of("It follows an `intarsia-ignore` comment.")
        : Optional.empty();
  }

  static boolean followsIgnoreComment(Node node) {
    Node block = node;
    while (block.getPrevious() == null && block.getParent() != null) {
      block = block.getParent();
    }
    Node before = block.getPrevious();
    // MDX has no HTML blocks, and writes the comment in braces.
    String comment =
        before instanceof HtmlBlock html
            ? html.getLiteral()
            : before instanceof Paragraph && before.getFirstChild() instanceof Text prose
                ? prose.getLiteral()
                : before instanceof RawBlock raw ? raw.comment() : "";
    return comment.contains("intarsia-ignore") && IGNORE_COMMENT.matcher(comment).find();
  }
}
