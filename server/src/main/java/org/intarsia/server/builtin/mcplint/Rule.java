package org.intarsia.server.builtin.mcplint;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.EnumUtils;
import org.intarsia.parsers.api.Settings;
import org.intarsia.server.handlers.Finding.Severity;

/** The rules of the MCP linter, each with its recommended level. */
enum Rule {
  TOOL_DESCRIPTION_MISSING(Severity.ERROR),
  TOOL_DESCRIPTION_QUALITY(Severity.WARNING),
  DESCRIPTION_LENGTH(Severity.WARNING),
  NO_VAGUE_VERBS(Severity.WARNING),
  DESCRIPTION_HAS_VERB(Severity.WARNING),
  TOOL_INPUT_SCHEMA_MISSING(Severity.ERROR),
  TOOL_INPUT_SCHEMA_EMPTY(Severity.WARNING),
  TOOL_INPUT_SCHEMA_NO_REQUIRED(Severity.WARNING),
  REQUIRE_REQUIRED_ARRAY(Severity.WARNING),
  TOOL_ANNOTATIONS_MISSING(Severity.WARNING),
  TOOL_ANNOTATIONS_INCONSISTENT(Severity.ERROR),
  TOOL_OUTPUT_SCHEMA_MISSING(Severity.INFO),
  PARAMETER_DESCRIPTION_MISSING(Severity.WARNING),
  REQUIRE_PARAM_DESCRIPTIONS(Severity.WARNING),
  PARAMETER_TYPE_MISSING(Severity.ERROR),
  RESOURCE_DESCRIPTION_MISSING(Severity.WARNING),
  RESOURCE_MIME_TYPE_MISSING(Severity.WARNING),
  PROMPT_DESCRIPTION_MISSING(Severity.WARNING),
  NAMING_CONVENTION(Severity.WARNING),
  DUPLICATE_NAMES(Severity.ERROR),
  NO_DUPLICATE_NAMES(Severity.ERROR);

  private static final Set<Rule> MINIMAL =
      EnumSet.of(
          TOOL_DESCRIPTION_MISSING, TOOL_INPUT_SCHEMA_MISSING, DUPLICATE_NAMES, NO_DUPLICATE_NAMES);

  private final Severity recommended;

  Rule(Severity recommended) {
    this.recommended = recommended;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Severity recommended() {
    return recommended;
  }

  /** The level after the preset and the settings of this rule; empty if it is switched off. */
  Optional<Severity> level(Severity usual, Settings settings) {
    String chosen = settings.get("rules").get(id()).text("");
    if (!chosen.isEmpty()) {
      return Optional.ofNullable(EnumUtils.getEnumIgnoreCase(Severity.class, chosen));
    }
    return switch (settings.get("preset").text("recommended")) {
      case "off" -> Optional.empty();
      case "minimal" -> Optional.of(usual).filter(any -> MINIMAL.contains(this));
      case "strict" -> Optional.of(usual == Severity.INFO ? Severity.WARNING : Severity.ERROR);
      default -> Optional.of(usual);
    };
  }
}
