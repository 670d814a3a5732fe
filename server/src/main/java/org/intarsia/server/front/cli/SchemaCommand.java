package org.intarsia.server.front.cli;

import org.intarsia.server.config.Schema;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Prints the JSON Schema of the config.")
final class SchemaCommand extends Subcommand {
  @Override
  public Integer call() {
    print(Schema.text().strip());
    return ExitCode.CLEAN;
  }
}
