package org.intarsia.parsers.yaml;

import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.shell.Interpreter;
import org.intarsia.parsers.tags.Engine;
import org.intarsia.parsers.tags.Rendering;

/** Finds the scripts of Ansible's {@code shell} tasks, with a hole for each tag of Jinja. */
record AnsibleTasks(Host host, CiScripts scripts) {
  private static final Set<String> MODULES = Set.of("shell", "ansible.builtin.shell");
  private static final List<String> LISTS =
      List.of("pre_tasks", "tasks", "post_tasks", "handlers", "block", "rescue", "always");

  /** A playbook and a file of tasks are both lists. */
  void read(YamlNode list, Set<YamlNode> seen) {
    for (YamlNode task : list.items()) {
      if (seen.add(task)) {
        LISTS.forEach(key -> read(task.get(key), seen));
        // A step of GitHub names its shell with the same key.
        if (!task.has("run")) {
          MODULES.stream().filter(task::has).forEach(module -> add(task, task.get(module)));
        }
      }
    }
  }

  private void add(YamlNode task, YamlNode module) {
    String program =
        StringUtils.firstNonBlank(
            module.get("executable").value(), task.get("args", "executable").value(), "sh");
    Interpreter.of(program.contains("{{") ? "bash" : program, host)
        .ifPresent(
            by ->
                scripts.add(
                    module.has("cmd") ? module.get("cmd") : module,
                    by,
                    task.get("environment")::has,
                    region ->
                        Rendering.mask(
                            region.scope(Scope.ISOLATED).frozen(), by.language(), Engine.BRACES)));
  }
}
