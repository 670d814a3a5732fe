package org.intarsia.parsers.scope;

import java.util.Set;
import java.util.function.Function;
import org.intarsia.parsers.lexing.PlainLexer;
import org.intarsia.parsers.script.ScriptTokens;

/**
 * The scope rules that a group of languages has in common.
 *
 * @param separator what keeps one block from running into the next
 */
record Family(Function<String, Scan> rules, String separator) {
  /** Their linters say nothing about the rest of a file that does not parse. */
  private static final Set<String> FRAGILE = Set.of("python", "shellscript");

  private static final String BLANK_LINE = "\n";

  static Family of(String language) {
    return switch (language) {
      case "javascript", "javascriptreact", "typescript", "typescriptreact" ->
          new Family(text -> ScriptRules.scan(ScriptTokens.read(text, language)), ";\n");
      case "python" -> new Family(PythonRules::scan, BLANK_LINE);
      case "shellscript" -> new Family(ShellRules::scan, BLANK_LINE);
      case "c", "cpp" -> new Family(CRules::scan, BLANK_LINE);
      case "json", "jsonc", "json5" -> new Family(DataRules::json, BLANK_LINE);
      case "css", "scss", "less", "postcss" -> new Family(DataRules::styleSheet, BLANK_LINE);
      case "go", "rust", "java", "kotlin", "scala", "csharp", "dart", "zig", "swift", "groovy" ->
          generic(PlainLexer.C);
      case "r",
          "julia",
          "ruby",
          "perl",
          "powershell",
          "fish",
          "elixir",
          "coffeescript",
          "graphql" ->
          generic(PlainLexer.HASH);
      case "lua", "haskell", "sql" -> generic(PlainLexer.DASHES);
      case "yaml" -> new Family(DataRules::yaml, BLANK_LINE);
      case "math" -> new Family(text -> new Scan(), BLANK_LINE);
      case "clojure" -> generic(PlainLexer.SEMICOLON);
      default -> new Family(GenericRules::scanWords, BLANK_LINE);
    };
  }

  /** Whether an unfinished block would cost the blocks before it their diagnostics. */
  static boolean isFragile(String language) {
    return FRAGILE.contains(language);
  }

  private static Family generic(PlainLexer lexer) {
    return new Family(text -> GenericRules.scan(lexer.read(text)), BLANK_LINE);
  }
}
