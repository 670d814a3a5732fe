package org.intarsia.server.front.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.intarsia.child.catalog.Catalog;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.install.InstallException;
import org.intarsia.child.json.Json;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.ConfigProblem;
import org.intarsia.server.config.Version;
import org.intarsia.server.front.doctor.Doctor;
import org.intarsia.server.front.doctor.ServerHealth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "doctor",
    description =
        "Checks the config, starts each language server, and names the fix for each fault.")
final class DoctorCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "0..1",
      description = "Checks the servers that this file or folder needs (default: all).")
  private @Nullable Path path;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  private int faults;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = path == null ? HERE : folderOf(path);
    Config config = configs().forFolder(folder);
    ObjectNode report = describeSetUp(folder, config);
    List<ServerSpec> servers = config.servers();
    if (path != null) {
      LanguageSurvey survey = LanguageSurvey.of(path, config);
      servers = survey.servers();
      survey.unserved().forEach(report.putArray("unserved")::add);
      if (!survey.unserved().isEmpty()) {
        say("No server is configured for " + String.join(", ", survey.unserved()) + ".");
      }
    }
    say("");
    Doctor doctor = new Doctor(invocation(), folder, config.trusted());
    ArrayNode rows = report.putArray("servers");
    for (ServerSpec server : servers) {
      if (path != null && invocation().install()) {
        installIfMissing(server, folder, config.trusted());
      }
      describe(server, doctor.examine(server), rows.addObject());
    }
    say("\n" + (faults == 0 ? "No faults." : faults + (faults == 1 ? " fault." : " faults.")));
    if (json) {
      print(report);
    }
    return faults == 0 ? ExitCode.CLEAN : ExitCode.FINDINGS;
  }

  private ObjectNode describeSetUp(Path folder, Config config) {
    ObjectNode report = Json.object();
    report.put("version", Version.current()).put("java", Runtime.version().toString());
    report.put("home", invocation().home().toString()).put("trusted", config.trusted());
    List<String> files = configs().filesFor(folder).stream().map(Path::toString).toList();
    files.forEach(report.putArray("configFiles")::add);
    say("Intarsia " + Version.current() + " on Java " + Runtime.version());
    say("Home:    " + invocation().home());
    say("Folder:  " + folder + (config.trusted() ? " (trusted)" : " (not trusted)"));
    say("Config:  " + (files.isEmpty() ? "none" : String.join(", ", files)));
    ArrayNode problems = report.putArray("configProblems");
    for (ConfigProblem problem : configs().takeProblems()) {
      problems.addObject().put("message", problem.message()).put("error", problem.isError());
      say(problem.message());
      faults += problem.isError() ? 1 : 0;
    }
    return report;
  }

  private void installIfMissing(ServerSpec server, Path folder, boolean trusted) {
    try {
      installer().supply(server, folder, trusted, this::tell);
    } catch (InstallException e) {
      warn("intarsia: " + e.getMessage());
    }
  }

  private void describe(ServerSpec server, ServerHealth health, ObjectNode row) {
    String id = server.id();
    row.put("id", id).put("state", health.state().label()).put("detail", health.detail());
    say("%-8s %s: %s".formatted(health.state().label(), id, health.detail()));
    if (!health.fix().isEmpty()) {
      row.put("fix", health.fix());
      say("         Fix: " + health.fix());
    }
    boolean isMissing = health.state() == ServerHealth.State.MISSING;
    String note = isMissing ? null : Catalog.builtIn().limitationOf(id).orElse(null);
    if (note != null) {
      row.put("note", note);
      say("         Note: " + note);
    }
    // Nobody needs every server, so a missing one is a fault only for code that is known.
    boolean isNeeded = path != null && !(server.optional() && !server.files().isEmpty());
    faults += health.state() == ServerHealth.State.OK || (isMissing && !isNeeded) ? 0 : 1;
  }

  /** Text is printed as it is found out, since starting many servers takes a while. */
  private void say(String line) {
    if (!json) {
      print(line);
    }
  }
}
