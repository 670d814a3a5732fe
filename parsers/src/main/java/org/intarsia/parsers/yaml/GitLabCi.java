package org.intarsia.parsers.yaml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.shell.Interpreter;

/**
 * Finds the scripts of a GitLab pipeline. A command is read where it is written, with the runner
 * and the variables of the jobs that get it by a default, a template, an alias or a reference.
 */
final class GitLabCi {
  private static final Pattern PATH = Pattern.compile("(?i)gitlab-ci|\\.gitlab/ci/");
  private static final Set<String> NOT_JOBS =
      Set.of("variables", "workflow", "include", "spec", "default", "cache", "image");
  private static final List<String> SCRIPTS = List.of("before_script", "script", "after_script");
  private static final int MAX_TEMPLATES = 64;
  private static final Set<String> UNASSIGNED = Set.of("SC2154");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?<![\\w$-])(\\w++)\\+?=|\\b(?:for|read(?: -\\w++)*+) (\\w++)");
  private static final Pattern INPUT = Pattern.compile("\\$\\[\\[[^\\[\\]\\n]*+]]");

  /**
   * How one job runs a command.
   *
   * @param isPartlyElsewhere the job gets some of its commands or variables from another file
   * @param commands those of its shell, among which this one is at {@code index}
   */
  private record Use(
      boolean onWindows,
      boolean isAfter,
      boolean isPartlyElsewhere,
      List<YamlNode> variables,
      List<YamlNode> commands,
      int index) {}

  private final YamlNode root;
  private final CiScripts scripts;
  private final Map<YamlNode, List<Use>> uses = new HashMap<>();
  private final Map<YamlNode, String> scopes = new HashMap<>();
  private final Map<YamlNode, Set<String>> assigned = new HashMap<>();

  static boolean isPipeline(Host host, YamlNode root) {
    return PATH.matcher(host.path()).find()
        || root.members().values().stream().anyMatch(job -> job.has("stage") && job.has("script"));
  }

  GitLabCi(YamlNode root, CiScripts scripts) {
    this.root = root;
    this.scripts = scripts;
  }

  void read() {
    root.members()
        .forEach(
            (name, job) -> {
              if (!name.startsWith(".") && !NOT_JOBS.contains(name) && !job.members().isEmpty()) {
                readJob(job, true);
              }
            });
    // Jobs in other files may use what none here does.
    root.members()
        .forEach(
            (name, job) -> {
              if (name.startsWith(".") || name.equals("default")) {
                readJob(job, false);
              }
            });
    readJob(root, false);
    Set<YamlNode> seen = new HashSet<>();
    root.members()
        .forEach(
            (name, part) ->
                part.leaves(YamlNode::children, seen).stream()
                    .filter(uses::containsKey)
                    .forEach(command -> add(command, SCRIPTS.contains(name) ? "" : name)));
  }

  /** Notes how a job runs each of its commands, wherever those are written. */
  private void readJob(YamlNode job, boolean runs) {
    List<YamlNode> chain = withTemplates(job);
    boolean onWindows =
        leavesOf(setting(chain, "tags")).stream()
            .anyMatch(tag -> tag.value().toLowerCase(Locale.ROOT).contains("windows"));
    List<YamlNode> variables =
        Stream.concat(Stream.of(root), chain.stream()).map(each -> each.get("variables")).toList();
    boolean isPartlyElsewhere = chain.contains(YamlNode.MISSING);
    List<YamlNode> earlier = new ArrayList<>();
    for (String key : SCRIPTS) {
      boolean isAfter = key.equals("after_script");
      // The commands of the first two run in one shell.
      earlier = isAfter ? new ArrayList<>() : earlier;
      Set<YamlNode> met = new HashSet<>();
      List<YamlNode> commands = setting(chain, key).leaves(this::commandsIn, met);
      isPartlyElsewhere |=
          met.stream()
              .anyMatch(node -> isReference(node) && referent(node).equals(YamlNode.MISSING));
      for (YamlNode command : commands) {
        Use use =
            new Use(onWindows, isAfter, isPartlyElsewhere, variables, earlier, earlier.size());
        if (runs || !uses.containsKey(command)) {
          uses.computeIfAbsent(command, any -> new ArrayList<>()).add(use);
        }
        earlier.add(command);
      }
    }
  }

  /** A job and all that it extends, the one that wins first. One in another file is missing. */
  private List<YamlNode> withTemplates(YamlNode job) {
    List<YamlNode> chain = new ArrayList<>();
    Deque<YamlNode> pending = new ArrayDeque<>(List.of(job));
    while (!pending.isEmpty() && chain.size() < MAX_TEMPLATES) {
      YamlNode next = pending.pop();
      if (!chain.contains(next)) {
        chain.add(next);
        next.get("extends").leaves().forEach(name -> pending.push(root.get(name.value())));
      }
    }
    return chain;
  }

  private YamlNode setting(List<YamlNode> chain, String key) {
    YamlNode inherit = ownSetting(chain, "inherit").orElse(YamlNode.MISSING);
    boolean inherits =
        !inherit.has("default")
            || inherit.get("default").leaves().stream()
                .anyMatch(each -> each.value().equals("true") || each.value().equals(key));
    // Before there was `default`, its scripts stood at the top.
    return ownSetting(chain, key)
        .or(() -> ownSetting(List.of(root.get("default"), root), key).filter(any -> inherits))
        .orElse(YamlNode.MISSING);
  }

  private static Optional<YamlNode> ownSetting(List<YamlNode> chain, String key) {
    return chain.stream().filter(each -> each.has(key)).findFirst().map(each -> each.get(key));
  }

  private List<YamlNode> leavesOf(YamlNode list) {
    return list.leaves(this::commandsIn, new HashSet<>());
  }

  private List<YamlNode> commandsIn(YamlNode node) {
    if (isReference(node)) {
      return List.of(referent(node));
    }
    return node.members().isEmpty() ? node.children() : List.of();
  }

  private static boolean isReference(YamlNode node) {
    return node.tag().equals("!reference");
  }

  private YamlNode referent(YamlNode reference) {
    List<String> path = reference.items().stream().map(YamlNode::value).toList();
    return path.size() == 2
        ? ownSetting(withTemplates(root.get(path.get(0))), path.get(1)).orElse(YamlNode.MISSING)
        : root.get(path.toArray(String[]::new));
  }

  /** The commands that are written under one key see each other. */
  private void add(YamlNode command, String writtenUnder) {
    List<Use> all = uses.getOrDefault(command, List.of());
    String language = all.stream().allMatch(Use::onWindows) ? "powershell" : Interpreter.SHELL;
    String scope = (all.get(0).isAfter ? "after " : "job ") + writtenUnder;
    scopes.put(command, scope);
    scripts.add(
        command,
        new Interpreter(language, false, true),
        name -> all.stream().anyMatch(use -> isSet(name, use, scope)),
        region -> {
          Languages.profile(language).mask(region, inputsIn(region.text()));
          region.scope(new Scope.Named(scope));
          if (all.stream().anyMatch(Use::isPartlyElsewhere)) {
            region.ignoringDiagnostics(UNASSIGNED);
          }
        });
  }

  private boolean isSet(String name, Use use, String scope) {
    return use.variables.stream().anyMatch(mapping -> mapping.has(name))
        || use.commands.subList(0, use.index).stream()
            .filter(earlier -> !scope.equals(scopes.get(earlier)))
            .anyMatch(earlier -> assignedBy(earlier).contains(name));
  }

  private Set<String> assignedBy(YamlNode command) {
    return assigned.computeIfAbsent(
        command,
        any ->
            ASSIGNMENT
                .matcher(command.value())
                .results()
                .map(found -> found.group(1) == null ? found.group(2) : found.group(1))
                .collect(Collectors.toSet()));
  }

  private static List<Span> inputsIn(String script) {
    return INPUT
        .matcher(script)
        .results()
        .map(input -> new Span(input.start(), input.end()))
        .toList();
  }
}
