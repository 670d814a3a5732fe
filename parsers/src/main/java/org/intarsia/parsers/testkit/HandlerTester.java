package org.intarsia.parsers.testkit;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.HostEdit;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.ParsedFile;
import org.intarsia.parsers.RegionParser;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.scope.DocumentPlanner;

/**
 * Runs handlers as the server does, on files of one name.
 *
 * <pre>{@code
 * HandlerTester tester = HandlerTester.of("page.tpl", new TemplateHandler());
 * assertEquals(List.of("sql:select 1"), tester.regions("<sql>select 1</sql>"));
 * assertEquals("<sql>select 2</sql>", tester.replace("<sql>select 1</sql>", "1", "2"));
 * tester.fuzz("<sql>select 1</sql>", 42, 1000);
 * }</pre>
 *
 * <p>Where the server logs a handler's fault and goes on, this throws an {@link AssertionError}.
 */
public final class HandlerTester {
  private static final Languages LANGUAGES = Languages.builtIn();

  private final String path;
  private final String language;
  private final RegionParser parser;

  private HandlerTester(String path, List<RegionHandler> handlers) {
    this.path = path;
    parser = RegionParser.strict(LANGUAGES, handlers);
    language = parser.languageOfFile(path).orElse("plaintext");
  }

  /** The given handlers together with the built-in ones. */
  public static HandlerTester of(String path, RegionHandler... handlers) {
    return new HandlerTester(
        path, Stream.concat(Stream.of(handlers), RegionParser.builtInHandlers().stream()).toList());
  }

  public RegionNode parse(String text) {
    return parser.parse(text, language, path);
  }

  /** Each region as its language, a colon and its text; a parent before its children. */
  public List<String> regions(String text) {
    return parse(text).descendants().stream()
        .map(node -> node.region().language() + ":" + node.region().text())
        .toList();
  }

  public List<VirtualDocument> plan(String text) {
    return plan(parse(text));
  }

  /** The texts that language servers would be shown. */
  public List<String> documents(String text) {
    return plan(text).stream().map(document -> document.text().content()).toList();
  }

  /**
   * The file after a language server has replaced some text: its first occurrence in the last
   * document that has one.
   *
   * @throws EditRefusedException if the edit cannot be written into the file
   */
  public String replace(String text, String old, String replacement) {
    RegionNode root = parse(text);
    List<VirtualDocument> documents = plan(root);
    for (int i = documents.size() - 1; i >= 0; i--) {
      int start = documents.get(i).text().content().indexOf(old);
      if (start >= 0) {
        return apply(
            text, root, documents.get(i), new Edit(start, start + old.length(), replacement));
      }
    }
    throw new AssertionError("no virtual document holds " + old);
  }

  /**
   * Damages a sample at random, again and again. Each result has to parse, to the same regions
   * whether all is read or only what lies between seams, and a random edit of one of its regions
   * has to be exact or refused.
   *
   * @return how many of the edits were made and not refused
   */
  public int fuzz(String sample, long seed, int rounds) {
    Random random = new Random(seed);
    int made = 0;
    ParsedFile whole = parser.parseFile(sample, language, path);
    for (int round = 0; round < rounds; round++) {
      String text = sample;
      int changes = random.nextInt(4);
      for (int change = 0; change < changes; change++) {
        text = Edit.apply(text, List.of(randomEdit(text, sample, random)));
      }
      try {
        if (changes == 1) {
          checkSeams(whole, text);
        }
        made += editAtRandom(text, random) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("round " + round + " failed on:\n" + text, e);
      }
    }
    return made;
  }

  /**
   * Makes one random edit in one of a text's regions, and checks that the region then has just the
   * edited text and that nothing outside has changed.
   *
   * @return false if there is no region or the edit was refused
   */
  public boolean editAtRandom(String text, Random random) {
    RegionNode root = parse(text);
    parser.sections(text, language, path);
    plan(root);
    List<RegionNode> nodes = root.descendants();
    if (nodes.isEmpty()) {
      return false;
    }
    RegionNode node = nodes.get(random.nextInt(nodes.size()));
    VirtualDocument document = new DocumentPlanner(LANGUAGES).alone(node);
    Span span = document.parts().get(0).span();
    String shown = span.in(document.text().content());
    Edit local = randomEdit(shown, text.replace('\r', '\n'), random);
    String edited;
    try {
      edited =
          apply(
              text,
              root,
              document,
              new Edit(span.start() + local.start(), span.start() + local.end(), local.text()));
    } catch (EditRefusedException refused) {
      return false;
    }
    RegionNode outermost = node;
    while (outermost.depth() > 1) {
      outermost = outermost.parent().orElseThrow();
    }
    Span extent = outermost.region().extent();
    String found = parse(edited).descendants().get(nodes.indexOf(node)).region().text();
    boolean exact =
        !node.region().placeholders().isEmpty()
            || lines(found).equals(lines(Edit.apply(shown, List.of(local))));
    if (!exact
        || !edited.startsWith(text.substring(0, extent.start()))
        || !edited.endsWith(text.substring(extent.end()))) {
      throw new AssertionError(local + " of\n" + shown + "\ngave\n" + edited);
    }
    return true;
  }

  private String apply(String text, RegionNode root, VirtualDocument document, Edit edit) {
    return Edit.apply(
        text, new HostEdit(Text.of(text), root).add(document, List.of(edit)).checked(this::parse));
  }

  private static List<VirtualDocument> plan(RegionNode root) {
    return new DocumentPlanner(LANGUAGES).plan(root);
  }

  private void checkSeams(ParsedFile before, String edited) {
    Edit edit = Edit.between(before.root().region().text(), edited);
    if (!outline(parser.reparse(before, edit, edited).root()).equals(outline(parse(edited)))) {
      throw new AssertionError("reading between seams gave other regions than reading all");
    }
  }

  private static List<List<Object>> outline(RegionNode root) {
    return root.descendants().stream()
        .map(RegionNode::region)
        .map(region -> List.<Object>of(region.language(), region.extent(), region.text()))
        .toList();
  }

  /** A host may empty a blank line, and end the last one. */
  private static List<String> lines(String text) {
    return text.stripTrailing().lines().map(line -> line.isBlank() ? "" : line).toList();
  }

  /** Replaces a short stretch of a text with a short stretch of another. */
  private static Edit randomEdit(String text, String donor, Random random) {
    return new Edit(randomSpan(text, random), randomSpan(donor, random).in(donor));
  }

  private static Span randomSpan(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    int longest = random.nextBoolean() ? 3 : 24;
    return new Span(start, Math.min(text.length(), start + random.nextInt(longest)));
  }
}
