package org.intarsia.parsers.language;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An immutable table of languages, by id, label and file name. Letter case never matters. */
public final class Languages {
  private static final int MAX_EXTENSION_LENGTH = 16;

  private final Map<String, Language> byId = new HashMap<>();
  private final Map<String, String> idsByLabel = new HashMap<>();
  private final Map<String, String> idsByExtension = new HashMap<>();

  private Languages() {}

  public static Languages builtIn() {
    Languages table = new Languages();
    for (Language language : BuiltInLanguages.all()) {
      table.byId.put(language.id(), language);
      for (String extension : language.extensions()) {
        table.idsByExtension.put(extension, language.id());
        table.idsByLabel.put(extension, language.id());
      }
      for (String alias : language.aliases()) {
        table.idsByLabel.put(alias, language.id());
      }
    }
    return table;
  }

  /**
   * This table with one language changed or added. An alias that another language had moves to this
   * one, and null keeps a setting as it is.
   */
  public Languages with(
      String id, List<String> extraAliases, @Nullable Boolean shared, @Nullable String prelude) {
    Languages table = new Languages();
    table.byId.putAll(byId);
    table.idsByLabel.putAll(idsByLabel);
    table.idsByExtension.putAll(idsByExtension);
    Language old = get(idOf(id));
    Set<String> aliases = new LinkedHashSet<>(old.aliases());
    for (String alias : extraAliases) {
      aliases.add(lowerCase(alias));
      table.idsByLabel.put(lowerCase(alias), old.id());
    }
    table.byId.put(
        old.id(),
        new Language(
            old.id(),
            List.copyOf(aliases),
            old.extensions(),
            shared == null ? old.shared() : shared,
            prelude == null ? old.prelude() : prelude));
    return table;
  }

  /** The id for a label that a person wrote or an editor sent. An unknown one stays. */
  public String idOf(String label) {
    String lower = lowerCase(label);
    return idsByLabel.getOrDefault(lower, lower);
  }

  /**
   * The language with an id. An unknown one is isolated, with an extension that is safe in a URI.
   */
  public Language get(String id) {
    Language known = byId.get(id);
    return known != null
        ? known
        : new Language(id, List.of(), List.of(extensionFor(id)), false, "");
  }

  public boolean isKnown(String id) {
    return byId.containsKey(id);
  }

  /** The id of a file's language, from its name or its path with either kind of slash. */
  public Optional<String> ofFile(String nameOrPath) {
    String path = lowerCase(nameOrPath).replace('\\', '/');
    int slash = path.lastIndexOf('/');
    String name = path.substring(slash + 1);
    String directory = slash < 0 ? "" : path.substring(path.lastIndexOf('/', slash - 1) + 1, slash);
    Optional<String> byName = BuiltInLanguages.ofName(directory, name);
    int dot = name.lastIndexOf('.');
    return byName.isPresent() || dot < 0
        ? byName
        : Optional.ofNullable(idsByExtension.get(name.substring(dot + 1)));
  }

  private static String extensionFor(String id) {
    StringBuilder safe = new StringBuilder();
    String lower = lowerCase(id);
    for (int at = 0; at < lower.length() && safe.length() < MAX_EXTENSION_LENGTH; at++) {
      char c = lower.charAt(at);
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        safe.append(c);
      }
    }
    return safe.isEmpty() ? "txt" : safe.toString();
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
