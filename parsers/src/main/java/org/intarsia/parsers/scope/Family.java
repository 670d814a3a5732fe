package org.intarsia.parsers.scope;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.intarsia.parsers.language.ScriptTokens;
import org.intarsia.parsers.lexing.PlainLexer;

/**
 * The scope rules that a group of languages has in common.
 *
 * @param separator what keeps one block from running into the next
 * @param importSeparator the same before a block that starts with an import, so that a tool which
 *     sorts imports keeps those of each block apart
 */
record Family(Function<String, Scan> rules, String separator, String importSeparator) {
  /** Their linters say nothing about the rest of a file that does not parse. */
  private static final Set<String> FRAGILE = Set.of("python", "shellscript");

  private static final String BLANK_LINE = "\n";

  private Family(Function<String, Scan> rules, String separator) {
    this(rules, separator, separator);
  }

  static Family of(String language) {
    return switch (language) {
      case "javascript", "javascriptreact", "typescript", "typescriptreact" ->
          new Family(text -> ScriptRules.scan(ScriptTokens.read(text, language)), ";\n", ";\n\n");
      case "python" -> new Family(PythonRules::scan, BLANK_LINE, "\n# isort: split\n");
      case "shellscript" -> new Family(ShellRules::scan, BLANK_LINE);
      case "c", "cpp" -> new Family(CRules::scan, BLANK_LINE);
      case "json", "jsonc", "json5" -> new Family(DataRules::json, BLANK_LINE);
      case "css", "scss", "less", "postcss" -> new Family(DataRules::styleSheet, BLANK_LINE);
      case "yaml" -> new Family(DataRules::yaml, BLANK_LINE);
      case "math" -> new Family(text -> new Scan(), BLANK_LINE);
      default ->
          PlainLexer.of(language)
              .map(Family::generic)
              .orElseGet(() -> new Family(GenericRules::scanWords, BLANK_LINE));
    };
  }

  /** Whether an unfinished block would cost the blocks before it their diagnostics. */
  static boolean isFragile(String language) {
    return FRAGILE.contains(language);
  }

  /** A statement that uses some names, be they values or types, and does nothing else. */
  static String useOf(List<String> names, String language) {
    String list = "[" + String.join(", ", names) + "]";
    return language.equals("python")
        ? list
        : ";" + list + (language.startsWith("typescript") ? " as " + list : "");
  }

  private static Family generic(PlainLexer lexer) {
    return new Family(text -> GenericRules.scan(lexer.read(text)), BLANK_LINE);
  }
}
