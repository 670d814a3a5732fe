package org.intarsia.server.front.setup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.intarsia.child.json.Json;

/**
 * The changes to settings files that make one editor use Intarsia.
 *
 * @param nextStep what is left for the user to do
 */
public record EditorSetup(List<SetupChange> changes, String nextStep) {
  public static final List<String> EDITORS =
      List.of("vscode", "neovim", "emacs", "zed", "helix", "claude-code");

  private EditorSetup(Path file, UnaryOperator<String> merge, String nextStep) {
    this(List.of(new SetupChange(file, merge)), nextStep);
  }

  public static Optional<EditorSetup> of(String editor, SetupPaths paths) {
    return Optional.ofNullable(
        switch (editor.toLowerCase(Locale.ROOT)) {
          case "vscode", "code" -> vsCode(paths);
          case "neovim", "nvim" -> neovim(paths);
          case "emacs" -> emacs(paths);
          case "zed" -> zed(paths);
          case "helix", "hx" -> helix(paths);
          case "claude-code", "claude" -> claudeCode(paths);
          default -> null;
        });
  }

  /**
   * Merges the changes in, and returns whether any file lacked its own.
   *
   * @param done takes a sentence for each file that was written
   * @throws UnmergeableException before any file is written
   */
  public boolean write(Consumer<String> done) throws IOException {
    Map<SetupChange, byte[]> writes = new LinkedHashMap<>();
    for (SetupChange change : changes) {
      change.plan().ifPresent(content -> writes.put(change, content));
    }
    for (Map.Entry<SetupChange, byte[]> each : writes.entrySet()) {
      done.accept(each.getKey().write(each.getValue()));
    }
    return !writes.isEmpty();
  }

  private static EditorSetup vsCode(SetupPaths paths) {
    Path vsix = paths.shipped("vscode").resolve("intarsia.vsix");
    return new EditorSetup(
        paths.nativeConfig().resolve("Code/User/settings.json"),
        setting(TextNode.valueOf(paths.launcher()), "intarsia.path"),
        Files.exists(vsix)
            ? "Install the extension with `code --install-extension`, from " + vsix
            : "Build the extension with `npm ci && npm run package` in editors/vscode of a"
                + " checkout, and run `code --install-extension intarsia.vsix` there.");
  }

  private static EditorSetup neovim(SetupPaths paths) {
    Path config =
        paths.localConfig().resolve(paths.invocation().env().getOrDefault("NVIM_APPNAME", "nvim"));
    String lua =
        """
        vim.o.runtimepath = vim.o.runtimepath .. ',' .. vim.fn.escape(%s, ',')
        require('intarsia').setup({ cmd = { %s, '--stdio' } })
        """
            .formatted(quoted(paths.shipped("neovim").toString()), quoted(paths.launcher()));
    return new EditorSetup(
        config.resolve("plugin/intarsia.lua"),
        new MarkedBlock("--", lua)::in,
        "Open a Markdown file, and see `:checkhealth intarsia`.");
  }

  private static EditorSetup emacs(SetupPaths paths) {
    String lisp =
        """
        (add-to-list 'load-path %s)
        (when (require 'intarsia nil t)
          (setq intarsia-command '(%s "--stdio"))
          (dolist (entry intarsia-modes)
            (add-hook (intern (format "%%s-hook" (car entry))) #'intarsia-ensure)))
        """
            .formatted(quoted(paths.shipped("emacs").toString()), quoted(paths.launcher()));
    return new EditorSetup(
        emacsInit(paths),
        new MarkedBlock(";;", lisp)::in,
        "Emacs also needs markdown-mode, and Eglot (built in since 29) or lsp-mode.");
  }

  /** The file that Emacs will read, or for Doom the one that is the user's own. */
  private static Path emacsInit(SetupPaths paths) {
    Path home = paths.isWindows() ? paths.variable("HOME").orElseGet(paths::config) : paths.home();
    Path classic = home.resolve(".emacs.d");
    Path xdg = paths.xdgConfig().resolve("emacs");
    Path folder = Files.isDirectory(xdg) && !Files.isDirectory(classic) ? xdg : classic;
    return Stream.of(
            paths.xdgConfig().resolve("doom/config.el"),
            home.resolve(".doom.d/config.el"),
            home.resolve(".emacs.el"),
            home.resolve(".emacs"))
        .filter(Files::exists)
        .findFirst()
        .orElse(folder.resolve("init.el"));
  }

  private static EditorSetup zed(SetupPaths paths) {
    return new EditorSetup(
        paths.config().resolve("zed/settings.json"),
        setting(TextNode.valueOf(paths.launcher()), "lsp", "intarsia", "binary", "path"),
        "In Zed, run `zed: install dev extension` and choose " + paths.shipped("zed"));
  }

  private static EditorSetup helix(SetupPaths paths) {
    return new EditorSetup(
        paths.config().resolve("helix/languages.toml"),
        text -> HelixLanguages.merge(text, quoted(paths.launcher())),
        "See `hx --health markdown`.");
  }

  /** Claude Code takes language servers only from plugins, and plugins from a marketplace. */
  private static EditorSetup claudeCode(SetupPaths paths) {
    Path market = paths.invocation().home().resolve("claude-code");
    Path plugin = market.resolve("intarsia");
    Path config = paths.variable("CLAUDE_CONFIG_DIR").orElse(paths.home().resolve(".claude"));
    JsonNode files = Json.resource(EditorSetup.class, "claude-code.json");
    JsonNode command = Json.object().put("command", paths.launcher());
    JsonNode lsp = Json.merged(command, files.path("lsp"));
    JsonNode mcp = Json.merged(command, files.path("mcp"));
    JsonNode source = Json.object().put("source", "directory").put("path", market.toString());
    Function<String, String> enable =
        setting(source, "extraKnownMarketplaces", "intarsia", "source")
            .andThen(setting(BooleanNode.TRUE, "enabledPlugins", "intarsia@intarsia"));
    return new EditorSetup(
        List.of(
            settings(market.resolve(".claude-plugin/marketplace.json"), files.path("marketplace")),
            settings(plugin.resolve(".claude-plugin/plugin.json"), files.path("plugin")),
            new SetupChange(plugin.resolve(".lsp.json"), setting(lsp, "intarsia")),
            new SetupChange(plugin.resolve(".mcp.json"), setting(mcp, "mcpServers", "intarsia")),
            new SetupChange(config.resolve("settings.json"), enable::apply)),
        "In Claude Code, run `/plugin marketplace add %s` and `/plugin install intarsia@intarsia`."
            .formatted(market));
  }

  private static UnaryOperator<String> setting(JsonNode value, String... path) {
    return text -> JsonSettings.set(text, List.of(path), value);
  }

  private static SetupChange settings(Path file, JsonNode members) {
    return new SetupChange(
        file,
        text -> {
          String merged = text;
          for (Map.Entry<String, JsonNode> member : members.properties()) {
            merged = JsonSettings.set(merged, List.of(member.getKey()), member.getValue());
          }
          return merged;
        });
  }

  /** A string literal that Lua, Emacs Lisp and TOML read alike. */
  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
