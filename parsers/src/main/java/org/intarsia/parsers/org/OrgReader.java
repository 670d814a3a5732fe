package org.intarsia.parsers.org;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.blocks.Attributes;
import org.intarsia.parsers.blocks.Line;
import org.intarsia.parsers.blocks.Listing;
import org.intarsia.parsers.blocks.Page;
import org.intarsia.parsers.blocks.SettingLines;

/** Goes through one stretch of Org, and keeps track of the header arguments that blocks inherit. */
final class OrgReader {
  private static final Pattern HEADLINE = Pattern.compile("(\\*++) (.*+)");
  private static final Pattern BEGIN =
      Pattern.compile(
          "(?i)[ \\t]*+#\\+begin_(src|example|export|comment|verse)(?:[ \\t]++(\\S*+)(.*+))?");
  private static final Pattern HEADER = Pattern.compile("(?i)[ \\t]*+#\\+headers?:(.*+)");
  private static final Pattern KEYWORD = Pattern.compile("[ \\t]*+#\\+\\w\\S*:.*+");
  private static final Pattern IGNORE = Pattern.compile("[ \\t]*+# ++intarsia-ignore[ \\t]*+");
  private static final Pattern FILE_PROPERTY =
      Pattern.compile("(?i)[ \\t]*+#\\+property:[ \\t]++(header-args.*+)");
  private static final Pattern PROPERTY =
      Pattern.compile("(?i)[ \\t]*+:(header-args\\S*):[ \\t](.*+)");

  /** The comma keeps such a line from being read as Org. */
  private static final Pattern ESCAPED = Pattern.compile("[ \\t]*+(,)(?=,*+(?:\\*|#\\+))");

  private static final Pattern NEEDS_ESCAPE = Pattern.compile("^([ \\t]*+)(?=,*+(?:\\*|#\\+))");
  private static final Pattern LABEL = Pattern.compile("(?m)\\(ref:[\\w -]++\\)(?=[ \\t]*+$)");
  private static final Pattern REFERENCE = Pattern.compile("<<[^\\s<>][^<>\\n]*+(?<!\\s)>>");

  /**
   * A property such as {@code header-args:python}.
   *
   * @param level that of its headline
   */
  private record Property(int level, String name, String arguments) {
    static Property of(int level, String line) {
      String[] parts = (line + " ").split("\\s", 2);
      return new Property(level, parts[0].toLowerCase(Locale.ROOT), parts[1]);
    }
  }

  private final Host host;
  private final String text;
  private final int stretchEnd;
  private final Page page;
  private final List<Line> lines;
  private final List<Property> ofFile;
  private final List<Property> inherited = new ArrayList<>();

  /** The kinds of block that have no end before the next headline. */
  private final Set<String> unended = new HashSet<>();

  /** The arguments on the lines just above. */
  private String above = "";

  private int level;

  /** Properties count only before the first empty line of a section, or of the file. */
  private boolean isBelowHeadline;

  OrgReader(Host host, Span stretch, Page page) {
    this.host = host;
    this.text = host.text();
    this.stretchEnd = stretch.end();
    this.page = page;
    lines = Line.in(text, stretch);
    isBelowHeadline = stretch.start() == 0;
    ofFile =
        new SettingLines(text, "#+", FILE_PROPERTY)
            .all().stream().map(line -> Property.of(0, line)).toList();
    page.premise(ofFile.toString());
  }

  void read() {
    for (int row = 0; row < lines.size(); row = readLine(row)) {
      seamAt(lines.get(row).start());
    }
    seamAt(stretchEnd);
  }

  private void seamAt(int offset) {
    if (inherited.isEmpty() && unended.isEmpty() && above.isEmpty()) {
      page.seamAt(offset);
    }
  }

  /** Returns the next row to read. */
  private int readLine(int row) {
    Line line = lines.get(row);
    Matcher match = line.matcher(HEADER, text);
    if (match.matches()) {
      above += " " + match.group(1);
    } else if (match.usePattern(IGNORE).matches()) {
      above += " :intarsia " + Attributes.IGNORE;
    } else if (!match.usePattern(KEYWORD).matches() || match.usePattern(BEGIN).matches()) {
      int next = match.usePattern(BEGIN).matches() ? readBlock(row, match) : readOther(row, match);
      above = "";
      return next;
    }
    return row + 1;
  }

  private int readOther(int row, Matcher match) {
    if (match.usePattern(HEADLINE).matches()) {
      level = match.group(1).length();
      inherited.removeIf(property -> property.level >= level);
      unended.clear();
      isBelowHeadline = true;
      page.heading(level, match.start(), new Span(match.start(2), match.end(2)));
    } else if (match.usePattern(PROPERTY).matches() && isBelowHeadline) {
      inherited.add(Property.of(level, match.group(1) + " " + match.group(2)));
    } else if (lines.get(row).isBlank(text)) {
      isBelowHeadline = false;
    }
    return row + 1;
  }

  private int readBlock(int row, Matcher begin) {
    String kind = begin.group(1).toLowerCase(Locale.ROOT);
    int end = unended.contains(kind) ? lines.size() : row + 1;
    for (; end < lines.size() && !lines.get(end).matcher(HEADLINE, text).matches(); end++) {
      if (lines.get(end).content(text).strip().equalsIgnoreCase("#+end_" + kind)) {
        page.fold(begin.start(), lines.get(end).end());
        if (kind.equals("src") && !StringUtils.isEmpty(begin.group(2)) && end > row + 1) {
          add(begin.group(2), begin.group(3), lines.subList(row + 1, end));
        }
        return end + 1;
      }
    }
    unended.add(kind);
    return row + 1;
  }

  private void add(String label, String parameters, List<Line> code) {
    HeaderArguments arguments = new HeaderArguments();
    for (String name : List.of("header-args", "header-args:" + label.toLowerCase(Locale.ROOT))) {
      arguments.add(valueOf(name));
    }
    arguments.add(parameters);
    arguments.add(above);
    String language =
        host.languageOf(
            Strings.CI.removeStart(label, "jupyter-").replaceFirst("(?i)^sqlite$", "sql"));
    Listing listing = Listing.dedented(host, language, code);
    Listing.Marks marks =
        new Listing.Marks(LABEL, arguments.expandsReferences() ? REFERENCE : null);
    Optional<Region.Builder> region = listing.region(this::unescape, marks);
    region.ifPresent(
        each -> {
          each.escapingLinesBy(start -> NEEDS_ESCAPE.matcher(start).replaceFirst("$1,"))
              .delimitedBy("*#");
          each.scope(arguments.scope()).given(arguments.variables()).loading(arguments.includes());
          if (arguments.isPiece() || !arguments.tangle().equals("no")) {
            each.mayNotParse("It is one piece of the code that Org puts together.");
          }
        });
    page.add(listing, region, arguments.attributes(), "");
  }

  /** A property takes the place of the one that is inherited, and with a plus adds to it. */
  private String valueOf(String name) {
    String value = "";
    for (List<Property> properties : List.of(ofFile, inherited)) {
      for (Property property : properties) {
        if (property.name.equals(name)) {
          value = property.arguments;
        } else if (property.name.equals(name + "+")) {
          value += " " + property.arguments;
        }
      }
    }
    return value;
  }

  private void unescape(Line line, Region.Builder region) {
    Matcher comma = line.matcher(ESCAPED, text);
    if (!comma.lookingAt()) {
      line.addTo(region);
      return;
    }
    new Line(line.start(), line.tabRest(), line.contentStart(), comma.start(1), comma.start(1))
        .addTo(region);
    region.decode(comma.start(1), comma.end(1) + 1, text.substring(comma.end(1), comma.end(1) + 1));
    region.copy(comma.end(1) + 1, line.end());
  }
}
