package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The harness keeps the contributor's own servers away from the product. */
class HiddenServersIT {
  @Test
  void aServerIsHiddenAndTheProgramBesideItStillRuns(@TempDir Path top) throws Exception {
    Path folder = Files.createDirectory(top.resolve("it's mine"));
    for (String name : List.of("svelteserver", "shfmt", "other", "python3")) {
      Path program = Files.writeString(folder.resolve(name), "#!/bin/sh\necho \"$0 $1\"\n");
      program.toFile().setExecutable(true);
    }
    String mirror = TestPath.withoutServers(folder.toString());
    ProcessBuilder shell =
        new ProcessBuilder("/bin/sh", "-c", "svelteserver; shfmt; other 'a b'; python3 'a b'");
    shell.environment().put("PATH", mirror);

    assertThat(Product.run(shell).assertExit(0).out())
        .isEqualTo(mirror + "/other a b\n" + folder + "/python3 a b\n");
    assertThat(Path.of(mirror, "other").toRealPath())
        .isEqualTo(folder.resolve("other").toRealPath());
  }
}
