package org.intarsia.parsers.yaml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.shell.Interpreter;

/** Finds the scripts of a workflow or a composite action. */
record GitHubActions(Host host, YamlNode root, CiScripts scripts) {
  private static final Pattern WORKFLOW_PATH =
      Pattern.compile("\\.(?:github|gitea|forgejo)/workflows/");

  /** A command that may put a package where a later step finds it. */
  private static final Pattern INSTALLS =
      Pattern.compile("install|\\b(?:sync|add|create|develop|make|PYTHONPATH|GITHUB_PATH)\\b");

  /** To a type checker it may give None, though the workflow sets the variable. */
  private static final Pattern ENVIRONMENT_READ =
      Pattern.compile("(?:getenv|environ\\.get)\\([\"'](\\w++)");

  private static final Set<String> MAY_BE_NONE =
      Set.of("reportOptionalMemberAccess", "reportOptionalSubscript", "reportOptionalOperand");

  private static final Set<String> MISSING_PACKAGE =
      Set.of("reportMissingImports", "reportMissingModuleSource", "unresolved-import");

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
    Runners runners = new Runners(job);
    // What an image holds, or the caller of an action has installed, is not known.
    boolean mayHavePackages = job.has("container") || !job.has("runs-on");
    for (YamlNode step : steps.items()) {
      Predicate<String> isSet =
          name -> Stream.of(root, job, step).anyMatch(level -> level.get("env").has(name));
      Set<String> noise = new HashSet<>(mayHavePackages ? MISSING_PACKAGE : Set.of());
      if (ENVIRONMENT_READ
          .matcher(step.get("run").value())
          .results()
          .anyMatch(read -> isSet.test(read.group(1)))) {
        noise.addAll(MAY_BE_NONE);
      }
      interpreterOf(step, job, runners).ifPresent(by -> add(step.get("run"), by, isSet, noise));
      String action = step.get("uses").value();
      if (action.startsWith("actions/github-script@")) {
        add(step.get("with", "script"), new Interpreter("javascript", false, false), isSet, noise);
      }
      mayHavePackages |=
          INSTALLS.matcher(step.get("run").value()).find()
              || step.get("with").has("pip-install")
              || !(action.isEmpty() || action.startsWith("actions/"));
    }
  }

  private void add(
      YamlNode script, Interpreter interpreter, Predicate<String> isSet, Set<String> pythonNoise) {
    String language = interpreter.language();
    scripts.add(
        script,
        interpreter,
        isSet,
        region -> {
          Languages.profile(language).mask(region, expressionsIn(region.text()));
          region
              .scope(Scope.ISOLATED)
              .ignoringDiagnostics(language.equals("javascript") ? SCRIPT_NOISE : Set.of())
              .ignoringDiagnostics(language.equals("python") ? pythonNoise : Set.of());
        });
  }

  /** The runner adds {@code -e} to a shell that is only named, and takes a template as it is. */
  private Optional<Interpreter> interpreterOf(YamlNode step, YamlNode job, Runners runners) {
    if (!step.has("run")) {
      return Optional.empty();
    }
    String command =
        Stream.of(step, job.get("defaults", "run"), root.get("defaults", "run"))
            .map(settings -> settings.get("shell").value().strip())
            .filter(shell -> !shell.isEmpty())
            .findFirst()
            .orElseGet(
                () -> runners.areAllWindows(step) ? "pwsh" : job.has("container") ? "sh" : "bash");
    return Interpreter.of(command, host)
        .map(each -> command.contains(" ") ? each : each.stoppingOnError());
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
