package org.intarsia.parsers.yaml;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.language.Languages;

/** Finds the scripts of a GitLab pipeline. */
record GitLabCi(YamlNode root, CiScripts scripts) {
  private static final Pattern PATH = Pattern.compile("(?i)gitlab-ci|\\.gitlab/ci/");
  private static final Set<String> NOT_JOBS = Set.of("variables", "workflow", "include", "spec");
  private static final Pattern INPUT = Pattern.compile("\\$\\[\\[[^\\[\\]\\n]*+]]");

  static boolean isPipeline(Host host, YamlNode root) {
    return PATH.matcher(host.path()).find()
        || root.members().values().stream().anyMatch(job -> job.has("stage") && job.has("script"));
  }

  void read() {
    readJob("", root);
    root.members()
        .forEach((name, job) -> readJob(name, NOT_JOBS.contains(name) ? YamlNode.MISSING : job));
  }

  private void readJob(String name, YamlNode job) {
    boolean onWindows =
        job.get("tags")
            .leaves()
            .anyMatch(tag -> tag.value().toLowerCase(Locale.ROOT).contains("windows"));
    String language = onWindows ? "powershell" : "shellscript";
    List<YamlNode> variables = List.of(root.get("variables"), job.get("variables"));
    for (String key : List.of("before_script", "script", "after_script")) {
      // The commands of the first two run in one shell.
      Scope scope = new Scope.Named(key.equals("after_script") ? "after " + name : "job " + name);
      Consumer<Region.Builder> finish =
          region -> Languages.profile(language).mask(region.scope(scope), inputsIn(region.text()));
      if (job.get(key).members().isEmpty()) {
        job.get(key).leaves().forEach(command -> scripts.add(command, language, variables, finish));
      }
    }
  }

  private static List<Span> inputsIn(String script) {
    return INPUT
        .matcher(script)
        .results()
        .map(input -> new Span(input.start(), input.end()))
        .toList();
  }
}
