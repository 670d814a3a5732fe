package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which the product reaches a user's machine. Each ends with the tour. */
@Tag("editors")
class PackageIT {
  private static final String TOUR = Product.CHECKOUT.resolve("examples/tour.yaml").toString();

  @TempDir Path folder;

  @Test
  void theZipRunsTheTourFromAReadOnlyFolderWithAnEmptyHome() throws Exception {
    Path target = Files.createDirectory(folder.resolve("my tools"));
    Path zip = only(Product.CHECKOUT.resolve("server/target"), "intarsia-*.zip");
    run("unzip", "-q", zip.toString(), "-d", target.toString());
    run("chmod", "-R", "a-w", target.toString());
    String launcher = only(target, "*").resolve("bin/intarsia").toString();

    ProcessBuilder tour = new ProcessBuilder(launcher, "script", "--install", TOUR);
    Map<String, String> env = tour.directory(folder.toFile()).environment();
    env.keySet().removeIf(name -> name.matches("XDG_.*|INTARSIA_.*"));
    // npm keeps its registry and its cache.
    env.putIfAbsent("npm_config_userconfig", env.get("HOME") + "/.npmrc");
    env.putIfAbsent("npm_config_cache", env.get("HOME") + "/.npm");
    Path home = Files.createDirectory(folder.resolve("home"));
    env.put("HOME", home.toString());
    Product.run(tour).assertExit(0);
    assertThat(home.resolve(".local/share/intarsia/servers/typescript")).isDirectory();
  }

  @Test
  void anInstallFromAGitUrlRunsTheTour() throws Exception {
    Product.installChildren();
    Path prefix = folder.resolve("my prefix");
    String script = Product.CHECKOUT.resolve("install.sh").toString();
    run(script, "--prefix", prefix.toString(), "file://" + Product.CHECKOUT);
    String launcher = prefix.resolve("bin/intarsia").toString();
    Product.run(Product.command().command(launcher, "script", TOUR)).assertExit(0);
    assertThat(run(launcher, "setup", "neovim")).contains("my prefix/lib/intarsia/editors/neovim");
  }

  private static String run(String... command) throws Exception {
    return Product.run(new ProcessBuilder(command)).assertExit(0).out();
  }

  private static Path only(Path parent, String glob) throws IOException {
    try (var matches = Files.newDirectoryStream(parent, glob)) {
      return matches.iterator().next();
    }
  }
}
