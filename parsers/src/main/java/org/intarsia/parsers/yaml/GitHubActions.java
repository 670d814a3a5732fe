package org.intarsia.parsers.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.language.Languages;

/** Finds the scripts of a workflow or a composite action. */
record GitHubActions(Host host, YamlNode root, CiScripts scripts) {
  private static final Pattern WORKFLOW_PATH =
      Pattern.compile("\\.(?:github|gitea|forgejo)/workflows/");
  private static final Pattern ONLY_ON_WINDOWS =
      Pattern.compile("(?i)(?:== *|(?<!!)(?:startsWith|contains)\\([\\w.]++, *)'windows");

  /** The script is the body of an async function, with the action's objects as parameters. */
  private static final Set<String> SCRIPT_NOISE = Set.of("1108", "1375", "1378", "2304", "80006");

  void read() {
    boolean isWorkflow = root.has("on") || WORKFLOW_PATH.matcher(host.path()).find();
    for (YamlNode job : root.get("jobs").members().values()) {
      if (isWorkflow || job.has("runs-on")) {
        readSteps(job.get("steps"), job);
      }
    }
    if (root.get("runs", "using").value().equals("composite")) {
      readSteps(root.get("runs", "steps"), YamlNode.MISSING);
    }
    // Documentation shows steps without the workflow around them.
    YamlNode steps = root.has("steps") ? root.get("steps") : root;
    if (!host.isFile() && steps.items().stream().anyMatch(step -> step.has("uses"))) {
      readSteps(steps, root);
    }
  }

  private void readSteps(YamlNode steps, YamlNode job) {
    boolean onWindows = runsOnWindows(job);
    for (YamlNode step : steps.items()) {
      List<YamlNode> variables = List.of(root.get("env"), job.get("env"), step.get("env"));
      languageOf(step, job, onWindows)
          .ifPresent(language -> add(step.get("run"), language, variables));
      if (step.get("uses").value().startsWith("actions/github-script@")) {
        add(step.get("with", "script"), "javascript", variables);
      }
    }
  }

  private void add(YamlNode script, String language, List<YamlNode> variables) {
    scripts.add(
        script,
        language,
        variables,
        region -> {
          Languages.profile(language).mask(region, expressionsIn(region.text()));
          region
              .scope(Scope.ISOLATED)
              .ignoringDiagnostics(language.equals("javascript") ? SCRIPT_NOISE : Set.of());
        });
  }

  private Optional<String> languageOf(YamlNode step, YamlNode job, boolean onWindows) {
    boolean windows = onWindows || ONLY_ON_WINDOWS.matcher(step.get("if").value()).find();
    String command =
        Stream.of(step, job.get("defaults", "run"), root.get("defaults", "run"))
            .map(settings -> settings.get("shell").value().strip())
            .filter(shell -> !shell.isEmpty())
            .findFirst()
            .orElse(windows ? "pwsh" : "bash");
    String program = command.split(" ", 2)[0];
    return host.knownLanguage(program.substring(program.lastIndexOf('/') + 1));
  }

  /** In a matrix of several systems, a step without a shell has to suit bash too. */
  private static boolean runsOnWindows(YamlNode job) {
    Predicate<YamlNode> isWindows =
        label -> label.value().toLowerCase(Locale.ROOT).contains("windows");
    String runner = job.get("runs-on").value();
    int key = runner.indexOf("matrix.");
    if (key < 0) {
      return job.get("runs-on").leaves().anyMatch(isWindows);
    }
    String name = runner.substring(key + "matrix.".length()).split("[^\\w-]", 2)[0];
    List<YamlNode> systems = job.get("strategy", "matrix", name).items();
    return !systems.isEmpty()
        && systems.stream().allMatch(system -> system.leaves().anyMatch(isWindows));
  }

  /** One that is not closed reaches to the end of its line. */
  private static List<Span> expressionsIn(String script) {
    List<Span> expressions = new ArrayList<>();
    for (int start = script.indexOf("${{"); start >= 0; ) {
      int end = start + 3;
      boolean quoted = false;
      while (end < script.length()
          && (quoted || !(script.startsWith("}}", end) || script.startsWith("${{", end)))) {
        quoted = script.charAt(end) != '\n' && quoted != (script.charAt(end) == '\'');
        end++;
      }
      int searched = end;
      if (script.startsWith("}}", end)) {
        end += 2;
      } else {
        end = start + script.substring(start, end).lines().findFirst().orElse("").length();
      }
      expressions.add(new Span(start, end));
      start = script.indexOf("${{", searched);
    }
    return expressions;
  }
}
