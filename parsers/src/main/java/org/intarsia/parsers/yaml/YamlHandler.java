package org.intarsia.parsers.yaml;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;

/**
 * Finds the scripts of GitHub workflows and composite actions, of GitLab pipelines, and of
 * Ansible's tasks.
 */
public final class YamlHandler implements RegionHandler {
  @Override
  public Set<String> languages() {
    return Set.of("yaml");
  }

  @Override
  public List<Region> regions(Host host) {
    String text = host.text();
    if (!text.contains("script:")
        && !text.contains("shell:")
        && !(text.contains("run:") && (text.contains("steps:") || text.contains("uses:")))) {
      return List.of();
    }
    CiScripts scripts = new CiScripts(text);
    for (YamlNode root : YamlReader.read(text)) {
      if (GitLabCi.isPipeline(host, root)) {
        new GitLabCi(root, scripts).read();
      } else {
        new GitHubActions(host, root, scripts).read();
        new AnsibleTasks(host, scripts).read(root, new HashSet<>());
      }
    }
    return scripts.inSourceOrder();
  }
}
