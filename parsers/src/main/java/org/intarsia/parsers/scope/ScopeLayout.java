package org.intarsia.parsers.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.language.Profile.Trait;
import org.intarsia.parsers.scope.NameBindings.Entry;

/**
 * Cuts the blocks of one scope into virtual documents, as few as will keep each block from getting
 * errors that another has caused. Every document after the first starts with copies of earlier
 * blocks, as context.
 */
final class ScopeLayout {
  /** An earlier block as context, with what it calls the names that are shadowed by then. */
  record Copy(int block, Map<String, String> renames) {}

  /**
   * What one document is made of: context, and then the blocks from one index up to another.
   *
   * @param usedLater the names that those blocks import and that later documents use
   */
  record Draft(List<Copy> context, int from, int to, List<String> usedLater) {
    /** Which part of the document a block is, or -1. */
    int partOf(int block) {
      if (block >= from) {
        return block < to ? context.size() + block - from : -1;
      }
      for (int part = 0; part < context.size(); part++) {
        if (context.get(part).block == block) {
          return part;
        }
      }
      return -1;
    }
  }

  // Limits on a document's context, in characters. They keep all documents together linear in size.
  private static final int NEEDED = 128 * 1024;
  private static final int SPARE = 4 * 1024;
  private static final int SPARE_WHEN_CROWDED = 256;
  private static final int CROWD = 32;
  private static final int MAX_CANDIDATES = 64;

  private final boolean isFragile;
  private final List<Draft> drafts = new ArrayList<>();
  private final NameBindings names = new NameBindings();
  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> own = new ArrayList<>();
  private final List<Entry> ambient = new ArrayList<>();

  /**
   * Earlier blocks that declare something, the latest first. Shadowed ones leave as they are met.
   */
  private final Deque<Entry> declaring = new ArrayDeque<>();

  ScopeLayout(Profile profile, List<Block> blocks) {
    isFragile = profile.has(Trait.FRAGILE);
    blocks.forEach(this::add);
    finishDocument();
    drafts.replaceAll(this::withLaterUses);
  }

  /** Whatever followed an unfinished block would be read as more of it. */
  private Draft withLaterUses(Draft draft) {
    Block last = entries.get(draft.to - 1).block();
    if (draft.to == entries.size() || last.scan().isUnfinished() || !last.framing().isWhole()) {
      return draft;
    }
    List<String> used =
        entries.subList(draft.from, draft.to).stream()
            .flatMap(entry -> entry.importsUsedFrom(draft.to).stream())
            .distinct()
            .toList();
    return new Draft(draft.context, draft.from, draft.to, used);
  }

  List<Draft> drafts() {
    return drafts;
  }

  /** Whether the drafts still hold after an edit of one block. If not, the layout is spent. */
  boolean absorbs(Block before, Block after) {
    return before.isFramedLike(after)
        && before.weight() == after.weight()
        && before.endsDocument() == after.endsDocument()
        && before.scan().isUnfinished() == after.scan().isUnfinished()
        && before.scan().isAmbient() == after.scan().isAmbient()
        && names.replace(before, after);
  }

  private void add(Block block) {
    if (!own.isEmpty()
        && (!block.framing().isWhole()
            || block.scan().head().isPresent()
            || (block.scan().isUnfinished() && isFragile)
            || names.disturbs(block, own.get(0).index()))) {
      finishDocument();
    }
    Entry entry = names.add(block);
    entries.add(entry);
    own.add(entry);
    if (block.endsDocument()) {
      finishDocument();
    }
  }

  private void finishDocument() {
    if (own.isEmpty()) {
      return;
    }
    List<Copy> context = new ArrayList<>();
    new Context().choose().forEach(entry -> context.add(new Copy(entry.index(), entry.renames())));
    drafts.add(new Draft(context, own.get(0).index(), own.get(0).index() + own.size(), List.of()));
    for (Entry entry : own) {
      Block block = entry.block();
      if (block.scan().isAmbient() && ambient.size() < MAX_CANDIDATES) {
        ambient.add(entry);
      }
      if (!block.declared().isEmpty() && block.framing().isWhole()) {
        declaring.push(entry);
      }
    }
    own.clear();
  }

  /** The choice of context for the current document. */
  private final class Context {
    private final NavigableMap<Integer, Entry> chosen = new TreeMap<>();
    private final Deque<Entry> unexplored = new ArrayDeque<>();
    private int room = NEEDED;

    /** What the own blocks mention; then what that needs; then what completion could offer. */
    Collection<Entry> choose() {
      own.forEach(entry -> entry.needs().forEach(this::take));
      int spare = drafts.size() < CROWD ? SPARE : SPARE_WHEN_CROWDED;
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
        } else if (!take(entry) && drafts.size() >= CROWD) {
          return;
        }
      }
    }

    /** Returns false if there is no room for it. */
    private boolean take(Entry entry) {
      if (entry.index() >= own.get(0).index() || chosen.containsKey(entry.index())) {
        return true;
      }
      if (entry.block().weight() > room) {
        return false;
      }
      room -= entry.block().weight();
      chosen.put(entry.index(), entry);
      unexplored.add(entry);
      return true;
    }
  }
}
