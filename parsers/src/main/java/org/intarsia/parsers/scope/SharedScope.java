package org.intarsia.parsers.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.language.Language;
import org.intarsia.parsers.scope.Names.Entry;

/**
 * Cuts the blocks of one scope into documents, as few as will keep each from being blamed for
 * another. Every document after the first starts with copies of earlier blocks, as context.
 */
final class SharedScope {
  // Limits on a document's context, in characters. They keep all documents together linear in size.
  private static final int NEEDED = 128 * 1024;
  private static final int SPARE = 4 * 1024;
  private static final int SPARE_WHEN_CROWDED = 256;
  private static final int CROWD = 32;
  private static final int MAX_CANDIDATES = 64;

  private final Language language;
  private final String separator;
  private final Consumer<VirtualDocument> results;
  private final Names names = new Names();
  private final List<Entry> own = new ArrayList<>();
  private final List<Entry> ambient = new ArrayList<>();

  /**
   * Earlier blocks that declare something, the latest first. Shadowed ones leave as they are met.
   */
  private final Deque<Entry> declaring = new ArrayDeque<>();

  private int documents;

  SharedScope(Language language, Consumer<VirtualDocument> results) {
    this.language = language;
    this.separator = Family.of(language.id()).separator();
    this.results = results;
  }

  void add(Block block) {
    if (!own.isEmpty()
        && (!block.shape().isWhole()
            || block.scan().head().isPresent()
            || (block.scan().isUnfinished() && Family.isFragile(language.id()))
            || names.disturbs(block, own.get(0).index()))) {
      finishDocument();
    }
    own.add(names.add(block));
    if (block.endsDocument()) {
      finishDocument();
    }
  }

  void finishDocument() {
    if (own.isEmpty()) {
      return;
    }
    results.accept(build(new Context().choose()));
    documents++;
    for (Entry entry : own) {
      Block block = entry.block();
      if (block.scan().isAmbient() && ambient.size() < MAX_CANDIDATES) {
        ambient.add(entry);
      }
      if (!block.declared().isEmpty() && block.shape().isWhole()) {
        declaring.push(entry);
      }
    }
    own.clear();
  }

  private VirtualDocument build(Collection<Entry> context) {
    VirtualDocument.Builder document = VirtualDocument.builder(language.id());
    Block first = own.get(0).block();
    List<Edit> hoisted =
        context.isEmpty() && language.prelude().isEmpty()
            ? List.of()
            : first.inRegion(
                first.scan().head().map(head -> new Edit(head, "pass")).stream().toList());
    hoisted.forEach(head -> document.generate(head.span().in(first.node().region().text()) + "\n"));
    document.generate(DocumentPlanner.preludeOf(language));
    for (Entry entry : context) {
      document.context(entry.block().node(), entry.contextEdits());
      separate(document, entry.block());
    }
    for (int i = 0; i < own.size(); i++) {
      if (i > 0) {
        separate(document, own.get(i - 1).block());
      }
      if (i == 0 && !hoisted.isEmpty() && first.shape().isWhole()) {
        document.own(first.node(), hoisted);
      } else {
        own.get(i).block().addAsOwn(document);
      }
    }
    return document.build();
  }

  private void separate(VirtualDocument.Builder document, Block before) {
    boolean endsLine =
        before.node().region().text().endsWith("\n") && !before.scan().isUnfinished();
    document.generate(endsLine ? separator : "\n" + separator);
  }

  /** The choice of context for the current document. */
  private final class Context {
    private final NavigableMap<Integer, Entry> chosen = new TreeMap<>();
    private final Deque<Entry> unexplored = new ArrayDeque<>();
    private int room = NEEDED;

    /** What the own blocks mention; then what that needs; then what completion could offer. */
    Collection<Entry> choose() {
      own.forEach(entry -> entry.needs().forEach(this::take));
      int spare = documents < CROWD ? SPARE : SPARE_WHEN_CROWDED;
      room = SPARE;
      ambient.forEach(this::take);
      room = 2 * spare;
      takeNeeds();
      room = spare;
      takeVisible();
      takeNeeds();
      return chosen.values();
    }

    private void takeNeeds() {
      while (!unexplored.isEmpty()) {
        unexplored.remove().needs().stream().limit(MAX_CANDIDATES).forEach(this::take);
      }
    }

    private void takeVisible() {
      Iterator<Entry> latestFirst = declaring.iterator();
      for (int seen = 0; seen < MAX_CANDIDATES && latestFirst.hasNext(); seen++) {
        Entry entry = latestFirst.next();
        if (!entry.isVisible()) {
          latestFirst.remove();
        } else if (!take(entry) && documents >= CROWD) {
          return;
        }
      }
    }

    /** Returns false if there is no room for it. */
    private boolean take(Entry entry) {
      if (entry.index() >= own.get(0).index() || chosen.containsKey(entry.index())) {
        return true;
      }
      if (entry.block().length() > room) {
        return false;
      }
      room -= entry.block().length();
      chosen.put(entry.index(), entry);
      unexplored.add(entry);
      return true;
    }
  }
}
