package org.intarsia.parsers.asciidoc;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.Strings;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.Attributes;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.blocks.Listing;
import org.intarsia.parsers.blocks.Page;
import org.intarsia.parsers.blocks.SettingLines;
import org.jspecify.annotations.Nullable;

/**
 * Goes through one stretch of AsciiDoc. Blocks that hold other blocks change nothing for the code
 * in them, so their delimiters are only passed over.
 */
final class BlockReader {
  /** In a table they follow the mark of a cell. */
  private static final Pattern ATTRIBUTES =
      Pattern.compile("(?:[^|\\[]*+(?<=a)\\| *+)?\\[(?![\\[ ])(.*)][ \\t]*+");

  private static final Pattern TITLE = Pattern.compile("\\.(\\.?[^ \\t.].*+)");
  private static final Pattern IGNORE = Pattern.compile("//[ \\t]*+intarsia-ignore[ \\t]*+");

  /**
   * An anchor, a comment, a condition or a setting may stand between a block and its attributes.
   */
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "\\[\\[.*]][ \\t]*+|//(?!/).*+|(?:ifn?def|ifeval|endif)::.*+|:!?\\w[^:]*+:(?: .*+)?|[ \\t]*+");

  private static final Pattern VERBATIM =
      Pattern.compile("(-{4,}+|\\.{4,}+|\\+{4,}+|/{4,}+|--)[ \\t]*+|(```)(?!`)(.*+)");
  private static final Pattern BOUNDARY =
      Pattern.compile("(?:\\+|--|={4,}+|\\*{4,}+|_{4,}+|[|!]={3,}+)[ \\t]*+");
  private static final Pattern HEADING = Pattern.compile("(={1,6}+|#{1,6}+)[ \\t]++(\\S.*+)");
  private static final Pattern UNDERLINE = Pattern.compile("([=~^+-])\\1++[ \\t]*+");
  private static final Pattern SOURCE_LANGUAGE =
      Pattern.compile("(?i):(?:!source-language|source-language!?):(.*+)");

  private static final Pattern DIRECTIVE = Pattern.compile("(?:include|ifn?def|ifeval|endif)::.*+");
  private static final String CALLOUT = "\\\\?<(?:!--)?(?:\\d++|\\.)(?:--)?>";
  private static final Pattern ANNOTATIONS =
      Pattern.compile(
          "(?m)(?:(?://|#|--|;;) ?)?(?:" + CALLOUT + " ?){1,9}+(?=[ \\t]*+$)|^" + DIRECTIVE);
  private static final Pattern REFERENCE = Pattern.compile("(?<!\\\\)\\{\\w[\\w-]*+}");

  private final Host host;
  private final String text;
  private final int stretchEnd;
  private final Page page;
  private final List<Line> lines;
  private final SettingLines sourceLanguage;

  /** Those that wait for their block. */
  private @Nullable BlockAttributes pending;

  private boolean isInParagraph;

  BlockReader(Host host, Span stretch, Page page) {
    this.host = host;
    this.text = host.text();
    this.stretchEnd = stretch.end();
    this.page = page;
    lines = Line.in(text, stretch);
    sourceLanguage = new SettingLines(text, "-language", SOURCE_LANGUAGE);
    page.premise(sourceLanguage.all().toString());
  }

  void read() {
    int row = 0;
    for (; row < lines.size(); row = readLine(row)) {
      if (pending == null) {
        page.seamAt(lines.get(row).start());
      }
    }
    if (pending == null && row == lines.size()) {
      page.seamAt(stretchEnd);
    }
  }

  /** Returns the next row to read, which after a block that is left open is beyond the last. */
  private int readLine(int row) {
    Line line = lines.get(row);
    Matcher match = line.matcher(ATTRIBUTES, text);
    if (match.matches()) {
      attributes().add(match.group(1));
      isInParagraph = false;
    } else if (match.usePattern(IGNORE).matches()) {
      attributes().words().add(Attributes.IGNORE);
    } else if (!isInParagraph && match.usePattern(TITLE).matches()) {
      attributes().title(match.group(1));
    } else if (match.usePattern(NEUTRAL).matches()) {
      isInParagraph &= !line.isBlank(text);
    } else if (match.usePattern(VERBATIM).matches()) {
      return readDelimited(row, match);
    } else {
      return readText(row, match);
    }
    return row + 1;
  }

  private int readDelimited(int row, Matcher opening) {
    String delimiter = ObjectUtils.firstNonNull(opening.group(1), opening.group(2));
    boolean isComment = delimiter.startsWith("/");
    BlockAttributes block = isComment ? new BlockAttributes() : takeAttributes();
    isInParagraph = false;
    if (delimiter.equals("--")
        && !Strings.CS.equalsAny(
            block.style(), "source", "listing", "literal", "comment", "pass")) {
      return row + 1;
    }
    int end = row + 1;
    while (end < lines.size() && !lines.get(end).content(text).stripTrailing().equals(delimiter)) {
      end++;
    }
    page.fold(lines.get(row).start(), lines.get(Math.min(end, lines.size() - 1)).end());
    if (opening.group(2) != null) {
      block.add("source," + opening.group(3));
    }
    boolean isSource =
        block.style().isEmpty() ? delimiter.startsWith("-") : block.style().equals("source");
    if (isSource && !delimiter.startsWith("+")) {
      add(block, lines.subList(row + 1, end));
    }
    return end + 1;
  }

  private int readText(int row, Matcher match) {
    Line line = lines.get(row);
    BlockAttributes block = takeAttributes();
    boolean starts = !isInParagraph;
    isInParagraph = false;
    if (match.usePattern(BOUNDARY).matches()) {
      return row + 1;
    }
    if (block.style().equals("source")) {
      int end = row;
      while (end < lines.size()
          && !lines.get(end).isBlank(text)
          && !lines.get(end).matcher(BOUNDARY, text).matches()) {
        end++;
      }
      add(block, lines.subList(row, end));
      return end;
    }
    if (starts && match.usePattern(HEADING).matches()) {
      page.heading(match.group(1).length(), line.start(), new Span(match.start(2), match.end(2)));
      return row + 1;
    }
    if (starts && isUnderlined(row)) {
      int level = "=-~^+".indexOf(text.charAt(lines.get(row + 1).start())) + 1;
      page.heading(level, line.start(), new Span(line.start(), line.contentEnd()));
      return row + 2;
    }
    isInParagraph = true;
    return row + 1;
  }

  /** The old form of a heading has a line below it of about its own length. */
  private boolean isUnderlined(int row) {
    return row + 1 < lines.size()
        && Character.isLetterOrDigit(text.charAt(lines.get(row).start()))
        && lines.get(row + 1).matcher(UNDERLINE, text).matches()
        && Math.abs(
                lines.get(row).content(text).strip().length()
                    - lines.get(row + 1).content(text).strip().length())
            < 2;
  }

  private void add(BlockAttributes block, List<Line> code) {
    if (code.stream().allMatch(this::isDirectiveOrBlank)
        && (code.isEmpty() || code.stream().anyMatch(this::isDirective))) {
      return;
    }
    String label =
        block.get("language").isEmpty()
            ? sourceLanguage.at(code.get(0).start()).orElse("")
            : block.get("language");
    if (label.isEmpty() || label.contains("{")) {
      return;
    }
    String language = host.languageOf(label);
    Listing listing =
        block.get("indent").isEmpty()
            ? new Listing(host, language, code, "")
            : Listing.dedented(host, language, code);
    Optional<Region.Builder> region =
        listing.region(
            this::unescape,
            new Listing.Marks(
                ANNOTATIONS, block.substitutes("attributes", "a") ? REFERENCE : null));
    if (code.stream().anyMatch(this::isDirective)
        || block.substitutes("quotes", "macros", "q", "m")) {
      region.ifPresent(
          each ->
              each.mayNotParse("It does not parse without what Asciidoctor makes of it.").frozen());
    }
    if (!block.get("highlight").isEmpty()) {
      block.words().add("no-format");
    }
    page.add(listing, region.map(each -> each.delimitedBy("-`+")), block.words(), block.title());
  }

  /** A backslash makes a directive text. */
  private void unescape(Line line, Region.Builder region) {
    boolean isEscaped =
        text.startsWith("\\", line.contentStart())
            && !line.isBlank(text)
            && isDirective(line.without(1));
    (isEscaped ? line.without(1) : line).addTo(region);
  }

  private boolean isDirectiveOrBlank(Line line) {
    return line.isBlank(text) || isDirective(line);
  }

  private boolean isDirective(Line line) {
    return line.matcher(DIRECTIVE, text).matches();
  }

  private BlockAttributes attributes() {
    pending = pending == null ? new BlockAttributes() : pending;
    return pending;
  }

  private BlockAttributes takeAttributes() {
    BlockAttributes taken = attributes();
    pending = null;
    return taken;
  }
}
