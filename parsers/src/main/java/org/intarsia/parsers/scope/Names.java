package org.intarsia.parsers.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intarsia.mapping.Edit;
import org.intarsia.parsers.scope.Scan.Declaration;
import org.jspecify.annotations.Nullable;

/** Which declaration each name stands for, as the blocks of one scope go by. */
final class Names {
  /** One meaning of a name: from a declaration to the next one that replaces it. */
  static final class Binding {
    private final String name;
    private final int generation;
    private final Entry first;
    private Entry latest;
    private boolean firm;
    private boolean promised;
    private boolean shadowed;

    private Binding(String name, int generation, Entry first) {
      this.name = name;
      this.generation = generation;
      this.first = first;
      this.latest = first;
    }
  }

  /** A block at its place in the scope. */
  static final class Entry {
    private final Block block;
    private final int index;
    private final List<Binding> bindings = new ArrayList<>();
    private final List<Entry> needs = new ArrayList<>();

    private Entry(Block block, int index) {
      this.block = block;
      this.index = index;
    }

    Block block() {
      return block;
    }

    int index() {
      return index;
    }

    /** The earlier blocks that declare what this one mentions. */
    List<Entry> needs() {
      return needs;
    }

    /** Whether a later block could still see something that this one declares. */
    boolean isVisible() {
      for (Binding binding : bindings) {
        if (!binding.shadowed && (binding.first.index == index || binding.latest.index == index)) {
          return true;
        }
      }
      return false;
    }

    /** The changes that make it harmless as context for the blocks added so far. */
    List<Edit> contextEdits() {
      List<Edit> edits = new ArrayList<>(block.scan().contextEdits());
      for (Binding binding : bindings) {
        if (binding.shadowed) {
          String renamed = binding.name + DocumentPlanner.MARK + binding.generation;
          for (Scan.Mention at : block.scan().mentions().getOrDefault(binding.name, List.of())) {
            edits.add(new Edit(at.start(), at.end(), at.lead() + renamed));
          }
        }
      }
      return edits.isEmpty() ? edits : block.inRegion(edits);
    }
  }

  private static final class Name {
    private @Nullable Binding binding;
    private int lastMention = -1;
  }

  private final Map<String, Name> names = new HashMap<>();
  private int count;

  /** Whether a block would change what a name means to the blocks from an index on. */
  boolean disturbs(Block block, int from) {
    for (Map.Entry<String, Declaration> declared : block.declared().entrySet()) {
      Name name = names.get(declared.getKey());
      if (name != null && name.lastMention >= from) {
        Declaration how = declared.getValue();
        // In a page, a handler or a function may well use what a later script declares.
        boolean usedTooEarly = how == Declaration.LEXICAL && block.inProse();
        if (name.binding == null ? usedTooEarly : replaces(how, name.binding)) {
          return true;
        }
      }
    }
    return false;
  }

  Entry add(Block block) {
    Entry entry = new Entry(block, count++);
    block.declared().forEach((text, how) -> declare(entry, text, how));
    for (String text : block.scan().mentions().keySet()) {
      Name name = names.computeIfAbsent(text, unused -> new Name());
      if (name.lastMention < entry.index && name.binding != null) {
        use(entry, name.binding);
      }
      name.lastMention = entry.index;
    }
    return entry;
  }

  private void declare(Entry entry, String text, Declaration how) {
    Name name = names.computeIfAbsent(text, unused -> new Name());
    Binding old = name.binding;
    Binding binding = old;
    if (binding == null || replaces(how, binding)) {
      binding = new Binding(text, old == null ? 1 : old.generation + 1, entry);
      binding.firm = how.isFirm();
      binding.promised = how == Declaration.PROMISED;
      if (old != null) {
        old.shadowed = true;
      }
    } else if (how.isFirm()) {
      binding.firm = true;
      binding.promised = false;
    }
    use(entry, binding);
    binding.latest = entry;
    name.binding = binding;
    name.lastMention = entry.index;
  }

  private static void use(Entry entry, Binding binding) {
    entry.bindings.add(binding);
    entry.needs.add(binding.latest);
    if (binding.first.index != binding.latest.index) {
      entry.needs.add(binding.first);
    }
  }

  private static boolean replaces(Declaration how, Binding old) {
    return (how.isFirm() && !old.promised) || (old.firm && how == Declaration.ASSIGNED);
  }
}
