package org.intarsia.parsers.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.Attributes;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.blocks.Transcript;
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
  private final RunOptions pageOptions;

  FenceRegions(Host host, BlockTree tree, LatexWrapper latexWrapper) {
    this.latexWrapper = latexWrapper;
    isInSvelte = tree.flavor().has(Flavor.Trait.SVELTE);
    Profile format = Languages.profile(host.language());
    runsCells = format.has(Profile.Trait.PROSE) && !format.has(Profile.Trait.SHOWS_EXAMPLES);
    this.host = host;
    text = tree.text();
    kernelLanguage = tree.frontMatter().flatMap(found -> found.kernelLanguage(text)).orElse("");
    pageOptions =
        tree.frontMatter().map(found -> found.runOptions(text)).orElse(RunOptions.DEFAULT);
  }

  /** The language of the cells that name none, or nothing. */
  String kernelLanguage() {
    return kernelLanguage;
  }

  /** What the front matter says about all cells. */
  RunOptions pageOptions() {
    return pageOptions;
  }

  /** One region, unless the fence holds no code or shows several files. */
  List<Region> of(Fence fence) {
    InfoString info = InfoString.parse(fence.info());
    String label =
        info.label().isEmpty() && info.directive().equals("code-cell")
            ? kernelLanguage
            : info.languageLabel();
    if (label.isEmpty() || reasonToIgnore(fence, info).isPresent()) {
      return List.of();
    }
    FenceCode whole = new FenceCode(languageOf(label, info.title()), fence.lines());
    FenceCode cell =
        (info.directive().isEmpty() ? whole : whole.afterDirectiveOptions(text))
            .afterNotebookHeader(text, host);
    if (cell.language().isEmpty()
        || (info.flags().contains("reference") && cell.content(text).startsWith("http"))) {
      return List.of();
    }
    boolean isCell =
        fence.info().startsWith("{" + label)
            || info.directive().equals("code-cell")
            || label.startsWith("ipython")
            || !kernelLanguage.isEmpty()
            || cell.lines().size() < whole.lines().size();
    RunOptions options = (isCell ? pageOptions : RunOptions.DEFAULT).of(fence, cell, text);
    boolean isRun =
        options.isRun() && (info.directive().equals("code-cell") || (isCell && runsCells));
    List<Region> regions = new ArrayList<>();
    for (Region.Builder region : builders(fence, info, cell, isCell)) {
      options.markFailures(region);
      if (isRun) {
        region.checkedInFull();
      }
      regions.add(
          withAttributes(isCell ? region.role(Region.CELL) : region, info)
              .delimitedBy("`~" + fence.mark())
              .build());
    }
    return regions;
  }

  private List<Region.Builder> builders(
      Fence fence, InfoString info, FenceCode cell, boolean isCell) {
    Optional<Transcript> transcript = Transcript.of(cell.language(), cell.lines(), text);
    List<ShownFile> files =
        isCell || transcript.isPresent() ? List.of() : ShownFile.in(cell, host, text);
    if (!files.isEmpty()) {
      return files.stream().flatMap(file -> shown(file, fence, info).stream()).toList();
    }
    Optional<Region.Builder> region =
        transcript.isPresent()
            ? transcript.get().region(text, cell.lines(), fence.linePrefix())
            : code(fence, info, isFileName(info.title()) ? cell : inDialect(cell));
    if (isFileName(info.title())) {
      region.ifPresent(found -> found.fileName(info.title()));
    }
    region.ifPresent(found -> LineNumbers.pin(fence, cell, text, found));
    return region.stream().toList();
  }

  private Optional<Region.Builder> shown(ShownFile file, Fence fence, InfoString info) {
    return code(fence, info, inDialect(file.code()))
        .map(region -> file.name().isEmpty() ? region : region.fileName(file.name()))
        .map(region -> LineNumbers.areNamed(fence) ? region.frozen() : region);
  }

  private Optional<Region.Builder> code(Fence fence, InfoString info, FenceCode cell) {
    SiteMarks marks = SiteMarks.in(cell, info, text);
    if (marks.onlyIncludes()) {
      return Optional.empty();
    }
    List<Line> lines = cell.lines();
    int start = lines.isEmpty() ? fence.contentEnd() : lines.get(0).start();
    Region.Builder region = Region.in(text, cell.language(), start).wholeLines(fence.linePrefix());
    marks.addTo(region);
    boolean endsFence = lines.isEmpty() || lines.get(lines.size() - 1).end() == fence.contentEnd();
    if (host.isFile() && endsFence && fence.takesEmptyLastLine(text)) {
      region.copy(text.length(), text.length());
    }
    if (cell.language().equals("latex")) {
      latexWrapper.around(region);
    }
    return Optional.of(region);
  }

  private FenceCode inDialect(FenceCode cell) {
    Profile profile = Languages.profile(cell.language());
    return profile.needsDialect(() -> cell.content(text))
        ? new FenceCode(profile.dialect().orElseThrow(), cell.lines())
        : cell;
  }

  private Region.Builder withAttributes(Region.Builder region, InfoString info) {
    // Its parent is then the Svelte document, whose own scripts it must not see.
    if (isInSvelte) {
      region.example();
    }

    // Docusaurus takes this fence away, and leaves pieces of the page that need not be whole.
    if (info.label().equals("mdx-code-block")) {
      region.fileName("block.mdx").without(Feature.FORMATTING);
    }
    return Attributes.apply(info.flags(), region);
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
