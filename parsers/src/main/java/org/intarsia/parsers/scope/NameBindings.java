package org.intarsia.parsers.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.language.Scan.Declaration;
import org.jspecify.annotations.Nullable;

/**
 * Tracks which declaration each name refers to, while the blocks of one scope are added in source
 * order.
 */
final class NameBindings {
  /** One meaning of a name: from a declaration to the next one that replaces it. */
  static final class Binding {
    private final String name;
    private final int generation;
    private final Entry first;
    private Entry latest;
    private int lastUse;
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

  /**
   * A block at its place in the scope.
   *
   * @param needs the earlier blocks that declare what this one mentions
   */
  record Entry(Block block, int index, List<Binding> bindings, List<Entry> needs) {
    /** Whether a later block could still see something that this one declares. */
    boolean isVisible() {
      for (Binding binding : bindings) {
        if (!binding.shadowed && (binding.first.index == index || binding.latest.index == index)) {
          return true;
        }
      }
      return false;
    }

    /** The names that it imports, and that a block from an index on uses. */
    List<String> importsUsedFrom(int later) {
      return bindings.stream()
          .filter(
              binding -> binding.lastUse >= later && block.scan().imported().contains(binding.name))
          .map(binding -> binding.name)
          .toList();
    }

    /** What it calls the names that the blocks added so far have declared again. */
    Map<String, String> renames() {
      Map<String, String> renames = new LinkedHashMap<>(0);
      for (Binding binding : bindings) {
        if (binding.shadowed) {
          renames.put(binding.name, binding.name + DocumentPlanner.MARK + binding.generation);
        }
      }
      return renames;
    }
  }

  /** All that other blocks can notice of the names in one. */
  private record Influence(
      List<Map.Entry<String, Declaration>> declared,
      boolean declaresMore,
      List<String> imported,
      List<String> used) {}

  private static final class Name {
    private @Nullable Binding binding;
    private int lastMention = -1;
    private int declarations;
    private int mentions;
  }

  private final Map<String, Name> names = new HashMap<>();
  private int size;

  /** Whether a block would change what a name means to the blocks from an index on. */
  boolean disturbs(Block block, int from) {
    for (Map.Entry<String, Declaration> declared : block.declared().entrySet()) {
      Name name = names.get(declared.getKey());
      if (name != null && name.lastMention >= from) {
        Declaration how = declared.getValue();
        // In a page, a handler or a function may well use what a later script declares.
        // So may prose, whose file's own imports can stand anywhere.
        boolean usedTooEarly =
            how == Declaration.LEXICAL
                && block.inProse()
                && !(block.region().scope() instanceof Scope.Named);
        if (name.binding == null ? usedTooEarly : replaces(how, name.binding)) {
          return true;
        }
      }
    }
    return false;
  }

  Entry add(Block block) {
    Entry entry = new Entry(block, size++, new ArrayList<>(), new ArrayList<>());
    block.declared().forEach((text, how) -> declare(entry, text, how));
    for (String text : block.scan().mentions().keySet()) {
      Name name = names.computeIfAbsent(text, unused -> new Name());
      if (name.lastMention < entry.index && name.binding != null) {
        use(entry, name.binding);
      }
      name.lastMention = entry.index;
      name.mentions++;
    }
    return entry;
  }

  /**
   * Puts an edited block in the place of its earlier form, after all blocks were added.
   *
   * @return whether all that was found still holds, as it does if only names that no other block
   *     cares about have come or gone
   */
  boolean replace(Block before, Block after) {
    count(before, -1);
    boolean isSame = influenceOf(before).equals(influenceOf(after));
    count(after, 1);
    return isSame;
  }

  private void count(Block block, int step) {
    block.declared().keySet().forEach(text -> count(text, step, 0));
    block.scan().mentions().keySet().forEach(text -> count(text, 0, step));
  }

  private void count(String text, int declarations, int mentions) {
    Name name = names.computeIfAbsent(text, unused -> new Name());
    name.declarations += declarations;
    name.mentions += mentions;
    if (name.declarations == 0 && name.mentions == 0) {
      names.remove(text);
    }
  }

  /** For a block that is not counted. */
  private Influence influenceOf(Block block) {
    List<Map.Entry<String, Declaration>> declared = new ArrayList<>();
    for (Map.Entry<String, Declaration> each : block.declared().entrySet()) {
      if (names.containsKey(each.getKey())) {
        declared.add(each);
      }
    }
    List<String> used = new ArrayList<>();
    for (String text : block.scan().mentions().keySet()) {
      Name name = names.get(text);
      if (name != null && name.declarations > 0) {
        used.add(text);
      }
    }
    List<String> imported = block.scan().imported().stream().filter(names::containsKey).toList();
    return new Influence(declared, declared.size() < block.declared().size(), imported, used);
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
    name.declarations++;
    name.lastMention = entry.index;
  }

  private static void use(Entry entry, Binding binding) {
    entry.bindings.add(binding);
    // A block that imports the name for itself needs no earlier import of it.
    if (!entry.block.scan().imported().contains(binding.name)) {
      binding.lastUse = entry.index;
    }
    if (binding.latest.index != entry.index) {
      entry.needs.add(binding.latest);
    }
    if (binding.first.index != binding.latest.index) {
      entry.needs.add(binding.first);
    }
  }

  private static boolean replaces(Declaration how, Binding old) {
    return (how.isFirm() && !old.promised) || (old.firm && how == Declaration.ASSIGNED);
  }
}
