package org.intarsia.server.front.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.intarsia.server.config.TrustList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "trust", description = "Lets Intarsia run what a project names or ships.")
final class TrustCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description = "With all below it (default: here).")
  private Path folder = HERE;

  @Option(names = "--revoke", description = "Takes the trust back.")
  private boolean revoke;

  @Option(names = "--list", description = "Shows the trusted folders.")
  private boolean list;

  @Override
  public Integer call() throws IOException {
    TrustList trusted = new TrustList(invocation().home());
    if (list && revoke) {
      throw new CommandFailure("Give --list or --revoke, not both.");
    } else if (list) {
      trusted.folders().forEach(each -> print(each.toString()));
    } else if (revoke) {
      revoke(trusted);
    } else if (Files.isDirectory(folder)) {
      print(
          folder.toRealPath()
              + (trusted.add(folder) ? " is now trusted." : " was trusted already."));
    } else {
      throw new CommandFailure(folder + " is not a folder. Name the project's folder.");
    }
    return ExitCode.CLEAN;
  }

  private void revoke(TrustList trusted) throws IOException {
    boolean wasListed = trusted.remove(folder);
    Optional<Path> above = trusted.folderCovering(folder);
    if (above.isPresent()) {
      throw new CommandFailure(
          "%s is still trusted, because %s is. Revoke that.".formatted(folder, above.get()));
    }
    print(folder + (wasListed ? " is no longer trusted." : " was not trusted."));
  }
}
