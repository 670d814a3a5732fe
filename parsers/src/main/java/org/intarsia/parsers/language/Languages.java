package org.intarsia.parsers.language;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.parsers.language.Profile.Trait;
import org.intarsia.parsers.lexing.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Finds a language by its id, by a label or by a file name, in any letter case. An instance is
 * immutable, and adds one project's config to the built-in {@linkplain Profile profiles}.
 */
public final class Languages {
  private static final int MAX_EXTENSION_LENGTH = 16;
  private static final Pattern UNSAFE_IN_EXTENSION = Pattern.compile("[^a-z0-9]");

  /** Fences have these labels when they hold no language. */
  private static final Set<String> PLAIN_TEXT =
      Tokens.setOf("plaintext text txt plain none output log");

  private static final Map<String, Profile> PROFILES = new HashMap<>();
  private static final Map<String, String> IDS_BY_EXTENSION = new HashMap<>();
  private static final Map<String, String> IDS_BY_LABEL = new HashMap<>();
  private static final Map<String, Profile> BY_PROMPT_LABEL = new HashMap<>();

  static {
    for (Profile profile : BuiltInLanguages.ALL) {
      PROFILES.put(profile.id(), profile);
      profile.extensions.forEach(extension -> IDS_BY_EXTENSION.put(extension, profile.id()));
      profile.aliases.forEach(alias -> IDS_BY_LABEL.put(alias, profile.id()));
      profile
          .prompt()
          .ifPresent(
              prompt -> prompt.labels().forEach(label -> BY_PROMPT_LABEL.put(label, profile)));
    }
    IDS_BY_LABEL.putAll(IDS_BY_EXTENSION);
  }

  private final Map<String, Language> configured;
  private final Map<String, String> idsByLabel;

  private Languages(Map<String, Language> configured, Map<String, String> idsByLabel) {
    this.configured = configured;
    this.idsByLabel = idsByLabel;
  }

  public static Languages builtIn() {
    return new Languages(Map.of(), IDS_BY_LABEL);
  }

  /**
   * The profile for an id. An unknown language gets a plain one, with an extension safe in URIs.
   */
  public static Profile profile(String id) {
    Profile known = PROFILES.get(id);
    if (known != null) {
      return known;
    }
    String safe = UNSAFE_IN_EXTENSION.matcher(lowerCase(id)).replaceAll("");
    String extension = safe.isEmpty() ? "txt" : StringUtils.left(safe, MAX_EXTENSION_LENGTH);
    String names = id.replace("|", "") + "|" + extension;
    return PLAIN_TEXT.contains(id) ? new Profile(names, Trait.NOT_CODE) : new Profile(names);
  }

  /** The language whose interactive sessions have a label, such as {@code console}. */
  public static Optional<Profile> ofPromptLabel(String label) {
    return Optional.ofNullable(BY_PROMPT_LABEL.get(label));
  }

  /**
   * This table with one language changed or added. An alias that another language had moves to this
   * one, and null keeps a setting as it is.
   */
  public Languages with(
      String label, List<String> extraAliases, @Nullable Boolean shared, @Nullable String prelude) {
    String id = idOf(label);
    Language old = get(id);
    Languages table = new Languages(new HashMap<>(configured), new HashMap<>(idsByLabel));
    extraAliases.forEach(alias -> table.idsByLabel.put(lowerCase(alias), id));
    table.configured.put(
        id,
        new Language(
            old.profile(),
            shared == null ? old.shared() : shared,
            prelude == null ? old.prelude() : prelude));
    return table;
  }

  /** The id for a label that a person wrote or an editor sent. An unknown one stays. */
  public String idOf(String label) {
    String lower = lowerCase(label);
    return idsByLabel.getOrDefault(lower, lower);
  }

  public Language get(String id) {
    Profile profile = profile(id);
    return configured.getOrDefault(id, new Language(profile, profile.has(Trait.SHARED), ""));
  }

  public boolean isKnown(String id) {
    return PROFILES.containsKey(id) || configured.containsKey(id);
  }

  /** The id of a file's language, from its name or its path with either kind of slash. */
  public Optional<String> ofFile(String nameOrPath) {
    String path = "/" + lowerCase(nameOrPath).replace('\\', '/');
    String name = StringUtils.substringAfterLast(path, '/');
    String directory =
        StringUtils.substringAfterLast(StringUtils.substringBeforeLast(path, "/"), '/');
    return BuiltInLanguages.ALL.stream()
        .filter(profile -> profile.ownsFile(directory, name))
        .map(Profile::id)
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(
                    IDS_BY_EXTENSION.get(StringUtils.substringAfterLast(name, '.'))));
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
