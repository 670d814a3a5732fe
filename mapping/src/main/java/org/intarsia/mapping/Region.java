package org.intarsia.mapping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one language inside a parent text, as a handler found it.
 *
 * <pre>{@code
 * Region.in(host, "css", start).copy(start, end).wrappedIn("x{", "}").build()
 * }</pre>
 *
 * <p>Offsets are those of the parent text, which is the host file or the text of another region.
 * The region's own text has none of the parent's indentation or escapes, and its lines end with LF.
 */
public final class Region {
  /** The {@link #role} of code that a notebook runs, and whose last value it shows. */
  public static final String CELL = "cell";

  /**
   * The {@link #role} of code in prose, which only uses what other regions of its scope declare.
   * Without those it gets no document.
   */
  public static final String INLINE = "inline";

  /**
   * The {@link #role} of code that no label or mark names, so that its language is a guess. Its
   * errors are shown as warnings, and its other findings as hints.
   */
  public static final String GUESSED = "guessed";

  private static final String ANY_CODE = "*";

  /** All that decides how a region is served, apart from its text. */
  private record Traits(
      String language,
      String prefix,
      String suffix,
      Scope scope,
      @Nullable String fileName,
      @Nullable String placeholderLanguage,
      Set<String> ignoredDiagnostics,
      int features,
      String role,
      boolean isExample,
      boolean isFrozen,
      boolean isCheckedInFull,
      Set<String> expectedFailures,
      List<Span> pinnedLines,
      List<String> loadedFiles,
      String imports,
      String excuse,
      List<String> givenNames) {}

  /** All that does not depend on where a region is in its parent. */
  private record Content(
      String text,
      List<Edit> placeholders,
      List<Edit> foreignText,
      @Nullable List<Region> held,
      Traits traits) {}

  private final Content content;
  private final SourceMap map;
  private final Span extent;
  private final List<Span> skipped;
  private final Embedding embedding;

  private Region(
      Content content, SourceMap map, Span extent, List<Span> skipped, Embedding embedding) {
    this.content = content;
    this.map = map;
    this.extent = extent;
    this.skipped = skipped;
    this.embedding = embedding;
  }

  /**
   * Starts a region.
   *
   * @param language a language id
   * @param start where it begins in the parent; for whole lines, before the first line's prefix
   */
  public static Builder in(String parent, String language, int start) {
    return new Builder(parent, language, start);
  }

  /** A whole file, exactly as it is. */
  static Region file(String text, String language) {
    return in(text, language, 0).reach(text.length()).build(text, MappedText.identity(text));
  }

  /** The same region after an edit of the parent has moved it. */
  public Region shifted(int distance) {
    if (distance == 0) {
      return this;
    }
    List<Span> moved =
        skipped.isEmpty() ? skipped : skipped.stream().map(span -> span.shifted(distance)).toList();
    return new Region(content, map.shifted(distance), extent.shifted(distance), moved, embedding);
  }

  /** Whether the two differ at most in where and how they are written in their parents. */
  @SuppressWarnings("ReferenceEquality") // Most are the same one, moved.
  public boolean hasContentOf(Region other) {
    return content == other.content || content.equals(other.content);
  }

  /** Whether their texts and placeholders are all else that they may differ in. */
  public boolean hasTraitsOf(Region other) {
    return content.traits.equals(other.content.traits);
  }

  public String language() {
    return content.traits.language;
  }

  /** What the parent's format says that the content is. Placeholders are not yet put in. */
  public String text() {
    return content.text;
  }

  /** The map between the parent text (source) and {@link #text} (virtual). */
  public SourceMap map() {
    return map;
  }

  /** All of the parent text that the region takes up, line prefixes included. */
  public Span extent() {
    return extent;
  }

  /** What a language server sees in place of parts of {@link #text}, in order. */
  public List<Edit> placeholders() {
    return content.placeholders;
  }

  /** The parts of {@link #text} that another tool reads, each with what a formatter sees. */
  public List<Edit> foreignText() {
    return content.foreignText;
  }

  /** Whether neither it nor any region inside it may be formatted. */
  public boolean isFrozen() {
    return content.traits.isFrozen;
  }

  /** The runs of lines, counted from zero, that the parent refers to by their numbers. */
  public List<Span> pinnedLines() {
    return content.traits.pinnedLines;
  }

  /** Generated statements that stand above it and the regions that share its scope. */
  public String imports() {
    return content.traits.imports;
  }

  /** The files whose declarations it sees, by their paths from the host's folder. */
  public List<String> loadedFiles() {
    return content.traits.loadedFiles;
  }

  /** Why it is skipped if it does not parse, or nothing if that is a mistake. */
  public String excuse() {
    return content.traits.excuse;
  }

  /** The variables that its host defines before it runs. */
  public List<String> givenNames() {
    return content.traits.givenNames;
  }

  /** The language of the text behind the placeholders, if that may hold regions. */
  public Optional<String> placeholderLanguage() {
    return Optional.ofNullable(content.traits.placeholderLanguage);
  }

  public Scope scope() {
    return content.traits.scope;
  }

  /** The name of the file that the region says it shows. It is the user's text, unchecked. */
  public Optional<String> fileName() {
    return Optional.ofNullable(content.traits.fileName);
  }

  /** What it is to its host, such as {@code front-matter}, or nothing. */
  public String role() {
    return content.traits.role;
  }

  /** Whether its handler has said that it is written for a reader. */
  public boolean isExample() {
    return content.traits.isExample;
  }

  /** Whether it is held to its server's full standard, even in prose. */
  public boolean isCheckedInFull() {
    return content.traits.isCheckedInFull;
  }

  /** Whether its host says that it gets a diagnostic of this code on purpose. */
  public boolean isMeantToFail(String code) {
    return content.traits.expectedFailures.contains(code)
        || content.traits.expectedFailures.contains(ANY_CODE);
  }

  /** The regions inside it, if its handler has named them. */
  public Optional<List<Region>> held() {
    return Optional.ofNullable(content.held);
  }

  /** Diagnostic codes that say nothing true about a region of this kind. */
  public Set<String> ignoredDiagnostics() {
    return content.traits.ignoredDiagnostics;
  }

  /** Whether generated text stands around it, so that what it declares is its own affair. */
  public boolean isWrapped() {
    return !prefix().isEmpty();
  }

  public boolean allows(Feature feature) {
    return (features() & feature.bit()) != 0;
  }

  /**
   * Whether a cursor after the last character is still inside, and not on the parent's next line.
   */
  boolean holdsCursorAtEnd() {
    return map.toSource(text().length(), Feature.NAVIGATION).isPresent();
  }

  int features() {
    return content.traits.features;
  }

  List<Span> skipped() {
    return skipped;
  }

  Embedding embedding() {
    return embedding;
  }

  String prefix() {
    return content.traits.prefix;
  }

  String suffix() {
    return content.traits.suffix;
  }

  /**
   * Collects a region. Its pieces are added in source order; the other calls may come at any time.
   */
  public static final class Builder {
    private final String parent;
    private final String language;
    private final int start;
    private final MappedText content;
    private final List<Edit> placeholders = new ArrayList<>();
    private final List<Edit> foreignText = new ArrayList<>();
    private final List<Span> pinnedLines = new ArrayList<>();
    private final List<Span> skipped = new ArrayList<>();
    private final Set<String> ignoredDiagnostics = new HashSet<>();
    private int end;
    private boolean wholeLines;
    private String linePrefix = "";
    private UnaryOperator<String> escape = UnaryOperator.identity();
    private String delimiters = "";
    private String prefix = "";
    private String suffix = "";
    private Scope scope = Scope.DEFAULT;
    private @Nullable String fileName;
    private @Nullable String placeholderLanguage;
    private int features = Feature.ALL;
    private String role = "";
    private boolean isExample;
    private boolean isFrozen;
    private boolean isCheckedInFull;
    private final Set<String> expectedFailures = new HashSet<>();
    private @Nullable List<Region> held;
    private List<String> givenNames = List.of();
    private String lineBreak = "";
    private UnaryOperator<String> lineEscape = UnaryOperator.identity();
    private String excuse = "";
    private List<String> loadedFiles = List.of();
    private String imports = "";

    private Builder(String parent, String language, int start) {
      this.parent = parent;
      this.language = language;
      this.start = start;
      this.end = start;
      this.content = new MappedText(parent);
    }

    /**
     * Adds parent text as it stands, but for CRLF and CR, which become LF. An empty piece marks a
     * place where a cursor is in the region though no text is.
     */
    public Builder copy(int from, int to) {
      int copied = from;
      for (int at = from; at < to; at++) {
        if (parent.charAt(at) == '\r' && at >= copied) {
          if (copied < at) {
            content.copy(copied, at, Feature.ALL);
          }
          copied = at + 1 < to && parent.charAt(at + 1) == '\n' ? at + 2 : at + 1;
          content.replace(new Edit(at, copied, "\n"), Feature.ALL);
        }
      }
      if (copied < to || from == to) {
        content.copy(copied, to, Feature.ALL);
      }
      return reach(to);
    }

    /** Adds what an escape in the parent stands for, such as a character reference. */
    public Builder decode(int from, int to, String decoded) {
      content.replace(new Edit(from, to, decoded), Feature.ALL);
      return reach(to);
    }

    /**
     * Adds text that is not of the region's language, such as <code>${x}</code>. A language server
     * sees {@code standIn} in its place, nothing is reported on it, and no edit may change it.
     */
    public Builder placeholder(int from, int to, String standIn) {
      int textStart = content.length();
      copy(from, to);
      return mask(textStart, content.length(), standIn);
    }

    /**
     * Like {@link #placeholder}, for text that was already added. The offsets are the region's own.
     */
    public Builder mask(int textStart, int textEnd, String standIn) {
      int earliest = placeholders.isEmpty() ? 0 : placeholders.get(placeholders.size() - 1).end();
      if (textStart < earliest || textEnd > content.length()) {
        throw new IllegalArgumentException("placeholders must ascend within the region's text");
      }
      placeholders.add(new Edit(textStart, textEnd, standIn));
      return this;
    }

    /**
     * Says that another tool reads some text that was already added, as a notebook reads a magic.
     * Servers see whatever of it is not {@linkplain #mask masked}, so the names in it count as
     * uses, but nothing is reported on it. A formatter sees only {@code standIn}. The offsets are
     * the region's own, and the calls come in source order.
     */
    public Builder foreign(int textStart, int textEnd, String standIn) {
      foreignText.add(new Edit(textStart, textEnd, standIn));
      return this;
    }

    /**
     * Passes over whole lines that are no part of the region and that edits must keep, such as a
     * command's output.
     */
    public Builder skip(int from, int to) {
      skipped.add(new Span(from, to));
      return reach(to);
    }

    /** Says that the placeholders are code of a language, which may hold regions of its own. */
    public Builder placeholdersIn(String languageId) {
      placeholderLanguage = languageId;
      return this;
    }

    public String language() {
      return language;
    }

    /** The length of the text so far. */
    public int length() {
      return content.length();
    }

    /** The text so far. */
    public String text() {
      return content.text();
    }

    /**
     * Says that the region is made of whole lines of the parent, and what each starts with there. A
     * blank line gets the prefix without its trailing white space.
     */
    public Builder wholeLines(String prefixOfEachLine) {
      wholeLines = true;
      return continuedWith(prefixOfEachLine);
    }

    /** Says what each line but the first starts with in the parent. */
    public Builder continuedWith(String prefixOfLaterLines) {
      linePrefix = prefixOfLaterLines;
      return this;
    }

    /** Says how new text is written in the parent. Line prefixes are added afterwards. */
    public Builder escapedBy(UnaryOperator<String> escaper) {
      escape = escaper;
      return this;
    }

    /**
     * Names the characters that can end the region early. A completion that holds one is checked by
     * parsing again, which is too slow to do for every item of a list.
     */
    public Builder delimitedBy(String characters) {
      delimiters = characters;
      return this;
    }

    /** Puts generated text around the region, to make a whole document of a fragment. */
    public Builder wrappedIn(String before, String after) {
      prefix = before;
      suffix = after;
      return this;
    }

    public Builder scope(Scope sees) {
      scope = sees;
      return this;
    }

    /**
     * Has it start with whole lines that bring in names. In a shared scope, those of the first
     * region count.
     */
    public Builder importing(String statements) {
      imports = statements;
      return this;
    }

    /** Says that it sees what some files declare. Their paths start at the host's folder. */
    public Builder loading(List<String> files) {
      loadedFiles = List.copyOf(files);
      return this;
    }

    /** Says that it is no mistake if this example does not parse, but a reason to skip it. */
    public Builder mayNotParse(String reason) {
      excuse = reason;
      return this;
    }

    /** Says that the host defines these variables before it runs. */
    public Builder given(List<String> names) {
      givenNames = List.copyOf(names);
      return this;
    }

    /** Says how new text is written where it starts a line, after any other escapes. */
    public Builder escapingLinesBy(UnaryOperator<String> escaper) {
      lineEscape = escaper;
      return this;
    }

    /** Says how a new line break is written, in a parent that does not take it as it is. */
    public Builder breakingLinesWith(String written) {
      lineBreak = written;
      return this;
    }

    public Builder fileName(String name) {
      fileName = name;
      return this;
    }

    /** Says what the region is to its host, for the handlers that answer for it. */
    public Builder role(String name) {
      role = name;
      return this;
    }

    /** Says that it is written for a reader, so it may be a fragment or use undeclared names. */
    public Builder example() {
      isExample = true;
      return this;
    }

    /**
     * Names all the regions inside this one, so that it is not searched for them. They are made
     * from its {@link #text}, and may lie behind placeholders.
     */
    public Builder holding(List<Region> inner) {
      held = List.copyOf(inner);
      return this;
    }

    /** Says that it really runs, so that it is not taken for an example even in prose. */
    public Builder checkedInFull() {
      isCheckedInFull = true;
      return this;
    }

    /** Says that it shows these errors on purpose, or with no codes any. They become hints. */
    public Builder meantToFail(Collection<String> codes) {
      expectedFailures.addAll(codes.isEmpty() ? Set.of(ANY_CODE) : codes);
      return this;
    }

    public Builder ignoringDiagnostics(Collection<String> codes) {
      ignoredDiagnostics.addAll(codes);
      return this;
    }

    public Builder without(Feature feature) {
      features &= ~feature.bit();
      return this;
    }

    /** Keeps formatters from it, and from the regions inside it. */
    public Builder frozen() {
      isFrozen = true;
      return without(Feature.FORMATTING);
    }

    /**
     * Says that the parent refers to some lines by number, so formatting must leave the same code
     * on them. They count from zero, and {@code end} is the line after the last.
     */
    public Builder pinLines(int first, int end) {
      pinnedLines.add(new Span(first, end));
      return this;
    }

    public Region build() {
      return build(content.text(), content.map());
    }

    private Region build(String text, SourceMap map) {
      Traits traits =
          new Traits(
              language,
              prefix,
              suffix,
              scope,
              fileName,
              placeholderLanguage,
              Set.copyOf(ignoredDiagnostics),
              features,
              role,
              isExample,
              isFrozen,
              isCheckedInFull,
              Set.copyOf(expectedFailures),
              List.copyOf(pinnedLines),
              loadedFiles,
              imports,
              excuse,
              givenNames);
      return new Region(
          new Content(text, List.copyOf(placeholders), List.copyOf(foreignText), held, traits),
          map,
          new Span(start, end),
          List.copyOf(skipped),
          new Embedding(wholeLines, linePrefix, escape, lineEscape, delimiters, lineBreak));
    }

    private Builder reach(int offset) {
      end = Math.max(end, offset);
      return this;
    }
  }
}
