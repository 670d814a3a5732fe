package org.intarsia.parsers.markdown;

import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Turns the source of a heading into the words that a reader sees. */
final class HeadingNames {
  private static final int MAX_SOURCE_LENGTH = 1000;
  private static final Pattern ATTRIBUTES = Pattern.compile("\\{:? ?[#.-][^{}]*+}$");
  private static final Pattern REFERENCE_LINK = Pattern.compile("]\\[[^\\[\\]`]*+](?![^`]*+`)");

  private final Parser parser = Parser.builder().enabledBlockTypes(Set.of(Heading.class)).build();

  /** Never empty, which LSP forbids: a heading without words is named by its marks. */
  String of(String source, int level) {
    String line = StringUtils.left(source, MAX_SOURCE_LENGTH).replace('\n', ' ');
    line = ATTRIBUTES.matcher(line).replaceFirst("");
    // The definitions are elsewhere in the text, so the link gets an empty target.
    line = REFERENCE_LINK.matcher(line).replaceAll("]()");
    StringBuilder words = new StringBuilder();
    parser
        .parse("# " + line + " #")
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(Text text) {
                words.append(text.getLiteral());
              }

              @Override
              public void visit(Code code) {
                words.append(code.getLiteral());
              }
            });
    String name = words.toString().replaceAll("[\\s\\h]+", " ").strip();
    return name.isEmpty() ? "#".repeat(level) : name;
  }
}
