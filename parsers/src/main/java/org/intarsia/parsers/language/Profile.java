package org.intarsia.parsers.language;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/**
 * All that Intarsia knows about one language: its names, its tokens, what declares a name, how a
 * fragment is completed, what stands in for a hole, and which changes of layout keep the meaning.
 *
 * <p>Most languages are an instance of this class, made in {@link BuiltInLanguages} from names, a
 * {@link Syntax} and traits. A language with rules of its own is a subclass, such as {@link
 * Python}. Profiles are immutable.
 */
public class Profile {
  /** Generated names contain this word, so that they can be kept from the user's sight. */
  public static final String MARK = "intarsia__";

  /** A fact about a language that needs no code. */
  public enum Trait {
    /** A block sees what earlier blocks declare, unless the config or the block says otherwise. */
    SHARED,
    /** Its linters say nothing about the rest of a file that does not parse. */
    FRAGILE,
    /** Its linters say nothing at all about a file but its first syntax error. */
    STOPS_AT_FIRST_ERROR,
    /**
     * Only a keyword stands beside another word in it, so output and commands are easy to tell from
     * it.
     */
    NO_BARE_WORDS,
    /** Its mistakes are slips of punctuation, so a block that no small repair mends is in doubt. */
    REPAIRABLE,
    /** Two braces are never its code, so they are the tag of a template engine. */
    TEMPLATED,
    /** Tags are filled in before it is read, so the quotes and indentation around them matter. */
    FILLED_IN_AS_TEXT,
    /**
     * It has no bare words, so a hole's stand-in is a digit: a value that also fits in a string.
     */
    DIGIT_STAND_IN,
    /** Square brackets make no list in it. */
    NO_LIST_LITERAL,
    /**
     * IPython runs its cells: {@code %%magic} may lead one, and a last semicolon hides its value.
     */
    IPYTHON,
    /** Its doc tool hides the lines that start with a sign, and the profile masks those signs. */
    HIDES_LINES,
    /** The code in it is written for a reader, and so may be a fragment. */
    PROSE,
    /** The code in it is shown and never run, and so may use names that it does not declare. */
    SHOWS_EXAMPLES,
    /** A block of it needs no language server. */
    NOT_CODE,
    /** Its servers pick a schema by the name of the file. */
    SCHEMA_BY_FILE_NAME,
    /** A folder is a package, so a block beside real files would clash with them. */
    FOLDER_IS_PACKAGE
  }

  private final String id;
  final List<String> extensions;
  final List<String> aliases;
  final List<String> fileNames;
  final Syntax syntax;
  private final Set<Trait> traits;

  /**
   * Makes a profile.
   *
   * @param names {@code id | extensions | aliases | file names}, each a list of words in lower
   *     case; the id is that of LSP, and virtual documents get the first extension
   */
  Profile(String names, Syntax syntax, Trait... traits) {
    String[] cells = StringUtils.splitPreserveAllTokens(names + "|||", '|');
    this.id = cells[0].strip();
    this.extensions = List.of(StringUtils.split(cells[1]));
    this.aliases = List.of(StringUtils.split(cells[2]));
    this.fileNames = List.of(StringUtils.split(cells[3]));
    this.syntax = syntax;
    this.traits = Set.of(traits);
  }

  Profile(String names, Trait... traits) {
    this(names, Syntax.UNKNOWN, traits);
  }

  public final String id() {
    return id;
  }

  public final boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether a file is of this language whatever its extension. Both names are in lower case. */
  boolean ownsFile(String directory, String name) {
    return fileNames.contains(name);
  }

  /** The id of a wider language, such as TSX for TypeScript, that a block may turn out to be. */
  public Optional<String> dialect() {
    return Optional.empty();
  }

  /** Whether code makes sense only in the {@link #dialect}. */
  public boolean needsDialect(Supplier<String> code) {
    return false;
  }

  public Tokens tokens(String text) {
    return new Lexer(syntax, text).read();
  }

  /** The string that a token is, unless it is left open. */
  public Optional<Literal> literal(String text, Token token) {
    return syntax.literal(text, token);
  }

  /** Finds what a block declares and uses, and how it falls short of a whole file. */
  public Scan scan(String text) {
    return syntax.equals(Syntax.UNKNOWN) ? new Scan() : CommonScope.scan(tokens(text));
  }

  /** The kinds of fragment that a block is tried as if it does not parse, the likeliest first. */
  public List<Fragment> fragments() {
    return List.of();
  }

  /**
   * Whether a block that does not parse is no mistake, since it looks like output or like another
   * language.
   */
  public boolean mayBeOtherText(String text) {
    return false;
  }

  /** What stands for left-out code in a block, each with a stand-in that may make it parse. */
  public List<Edit> placeholders(String text) {
    Tokens tokens = tokens(text);
    return Placeholders.in(
        tokens, has(Trait.DIGIT_STAND_IN) ? "1" : "x", i -> !CommonScope.isElision(tokens, i));
  }

  /**
   * The text that keeps one block from running into the next.
   *
   * @param beforeImport whether the next starts with an import, which a tool that sorts imports
   *     must keep apart from those above
   */
  public String separator(boolean beforeImport) {
    return "\n";
  }

  /** What ends a statement or its head in this language, and is easily left out. */
  public List<String> closingWords() {
    return List.of();
  }

  /** A line that defines a variable of any type, or nothing if the language has none. */
  public String definitionOf(String name) {
    return "";
  }

  /** Whether code defines names that it does not spell out, and that a server may not see. */
  public boolean bringsUnlistedNames(String code) {
    return false;
  }

  /** What a document must start with for some code to be read as code. */
  public String opening(String code) {
    return "";
  }

  /** Whether a region is a whole file by its own words, and so shares no document. */
  public boolean standsAlone(Region region) {
    return false;
  }

  /** The first lines of a document that sees what these files, by relative path, declare. */
  public String referencesTo(List<String> files) {
    return "";
  }

  /** A statement that uses some names, be they values or types, and does nothing else. */
  public String useOf(List<String> names) {
    return "[" + String.join(", ", names) + "]";
  }

  /** Makes allowance in a fence's region for what documentation and notebooks add to the code. */
  public void allowForDocumentation(Region.Builder region) {}

  /** How an interactive session of the language looks, if documentation shows those. */
  public Optional<Prompt> prompt() {
    return Optional.empty();
  }

  /**
   * Hides holes behind stand-ins that parse where they are put, and that formatters leave alone.
   *
   * @param holes in order, by the offsets of the text that the region has so far
   */
  public final void mask(Region.Builder region, List<Span> holes) {
    mask(region, holes, Set.of());
  }

  /**
   * As {@link #mask(Region.Builder, List)}, where nothing stands in for the holes that are blank.
   */
  public final void mask(Region.Builder region, List<Span> holes, Set<Span> blank) {
    standInsFor(region, holes, blank)
        .forEach(each -> region.mask(each.start(), each.end(), each.text()));
  }

  /** The stand-ins that {@link #mask} puts in. */
  public final List<Edit> standInsFor(Region.Builder region, List<Span> holes, Set<Span> blank) {
    if (holes.isEmpty()) {
      return List.of();
    }
    Function<Span, String> standIn = standIns(withWordsIn(holes, blank, region.text()), region);
    return holes.stream()
        .map(hole -> new Edit(hole, blank.contains(hole) ? "" : standIn.apply(hole)))
        .toList();
  }

  /** The text with each hole filled by a word of the same length. */
  public static String withWordsIn(List<Span> holes, String text) {
    return withWordsIn(holes, Set.of(), text);
  }

  /** The same, but with spaces in the holes that are blank. */
  public static String withWordsIn(List<Span> holes, Set<Span> blank, String text) {
    return Edit.apply(
        text,
        holes.stream()
            .map(hole -> new Edit(hole, (blank.contains(hole) ? " " : "x").repeat(hole.length())))
            .toList());
  }

  /** Gives the stand-in for each hole of some code. It is asked in source order. */
  Function<Span, String> standIns(String code, Region.Builder region) {
    return hole -> has(Trait.DIGIT_STAND_IN) ? "1" : "x";
  }

  /** Reads the tokens and the layout that carry meaning. It never throws, whatever the text. */
  void readLexemes(Lexemes into) {
    into.addFreeForm(tokens(into.text()));
  }

  /** Whether text that looks like the tag of a template engine must stay as it is written. */
  public boolean isTemplateTag(Lexemes code, Span tag) {
    Lexeme holder = code.get(code.indexAt(tag.start()));
    if (!holder.span().contains(tag) || holder.kind() == Lexeme.Kind.CODE) {
      return true;
    }
    // In a string a tag is safe from formatters. A workflow's `${{ }}` is filled in after reading.
    return has(Trait.FILLED_IN_AS_TEXT)
        && holder.kind() == Lexeme.Kind.STRING
        && code.text().charAt(tag.start()) != '$';
  }

  /** Finds the text, other than template tags, that a formatter would wrongly take for code. */
  public List<Span> foreignText(Lexemes code) {
    return List.of();
  }
}
