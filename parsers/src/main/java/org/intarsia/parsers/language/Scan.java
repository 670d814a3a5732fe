package org.intarsia.parsers.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * What one block declares, uses and leaves open. It depends on the block's text alone, with the
 * placeholders put in, and offsets are those of that text. A {@link Profile} fills it, and after
 * that it does not change.
 */
public final class Scan {
  /** How a block gives a name its meaning. */
  public enum Declaration {
    /** From its own earlier value, so it is the same variable as before. */
    UPDATED,
    /** Ahead of its definition, as by a prototype, which that definition does not replace. */
    PROMISED,
    /** By an assignment, which the language lets any block repeat. */
    ASSIGNED,
    /** Once only. Code above may refer to it, as to a function. */
    DEFINED,
    /** Once only, and code above must not refer to it. */
    LEXICAL;

    public boolean isFirm() {
      return this == DEFINED || this == LEXICAL;
    }
  }

  /**
   * A place where a name stands for a variable.
   *
   * @param lead what a new name needs before it here, such as the key of a shorthand property
   */
  public record Mention(int start, int end, String lead) {}

  private final Map<String, Declaration> declared = new LinkedHashMap<>();
  private final Map<String, List<Mention>> mentions = new LinkedHashMap<>();
  private final List<Edit> contextEdits = new ArrayList<>();
  private final Set<String> imported = new LinkedHashSet<>();
  private boolean startsWithImport;
  private Framing framing = Framing.AS_WRITTEN;

  private boolean unfinished;
  private boolean endsFlow;
  private boolean ambient;
  private @Nullable Edit head;
  private OptionalInt importsAt = OptionalInt.empty();

  Scan() {}

  Scan(Tokens tokens) {
    contextEdits.addAll(tokens.repairs());
    unfinished = !tokens.isBalanced();
  }

  void declare(String name, Declaration how) {
    declared.merge(name, how, (first, later) -> later.isFirm() && !first.isFirm() ? later : first);
  }

  /** Notes a name that a clean-up would delete if it saw no use of it. */
  void imports(String name) {
    imported.add(name);
  }

  void markStartsWithImport() {
    startsWithImport = true;
  }

  void mention(Token name, String lead) {
    mention(name.text(), name.start(), lead);
  }

  void mention(String name, int start, String lead) {
    mentions
        .computeIfAbsent(name, unused -> new ArrayList<>())
        .add(new Mention(start, start + name.length(), lead));
  }

  /** Notes a change that keeps a context copy of the block from troubling the code after it. */
  void editInContext(Edit edit) {
    contextEdits.add(edit);
  }

  /** Notes that the block is unfinished, and what finishes it. */
  void leaveOpen(Edit repair) {
    unfinished = true;
    editInContext(repair);
  }

  /** Notes that nothing after the block would run, and what makes it run. */
  void endFlow(Edit repair) {
    endsFlow = true;
    editInContext(repair);
  }

  /** Notes that the block brings in names that it does not list, as an include does. */
  void markAmbient() {
    ambient = true;
  }

  /** Notes a statement that has to be at the top of a document, and what takes its place. */
  void mustComeFirst(Edit statement) {
    head = head == null ? statement : new Edit(head.start(), statement.end(), statement.text());
  }

  /** Notes the reading that holds until a parser has been asked. */
  void framedAs(Framing found) {
    framing = found;
  }

  /** Notes where implied imports go, in a language that cannot have them above the block. */
  void takesImportsAt(int offset) {
    importsAt = OptionalInt.of(offset);
  }

  public OptionalInt importsAt() {
    return importsAt;
  }

  public Map<String, Declaration> declared() {
    return declared;
  }

  public Set<String> imported() {
    return imported;
  }

  public boolean startsWithImport() {
    return startsWithImport;
  }

  public Map<String, List<Mention>> mentions() {
    return mentions;
  }

  public List<Edit> contextEdits() {
    return contextEdits;
  }

  public Framing framing() {
    return framing;
  }

  public boolean isUnfinished() {
    return unfinished;
  }

  public boolean endsFlow() {
    return endsFlow;
  }

  public boolean isAmbient() {
    return ambient;
  }

  public Optional<Edit> head() {
    return Optional.ofNullable(head);
  }
}
