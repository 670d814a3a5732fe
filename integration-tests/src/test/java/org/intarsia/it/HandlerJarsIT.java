package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Handlers that are built apart from the project, against the package, and loaded into it. */
class HandlerJarsIT {
  private static final Path EXAMPLE = Product.CHECKOUT.resolve("examples/handler");
  private static final Path LIB = Product.CHECKOUT.resolve("server/target/intarsia/lib");

  @TempDir Path home;
  private Path handlers;

  @BeforeEach
  void makeAHomeWithTheUsualChildren() throws Exception {
    Product.installChildren();
    handlers = Files.createDirectory(home.resolve("handlers"));
    Files.createSymbolicLink(home.resolve("servers"), Product.HOME.resolve("servers"));
  }

  @Test
  void theExampleAddsAHostAndAnswersForIt() throws Exception {
    Product.run(
            new ProcessBuilder(EXAMPLE + "/build.sh", LIB.toString(), handlers + "/asciidoc.jar"))
        .assertExit(0);
    Path page = Files.writeString(home.resolve("a.adoc"), "[source,py]\n----\nx = 1\n----\n");

    assertThat(run("regions", page.toString()).out()).contains("a.adoc:3:1: python");
    run("script", EXAMPLE + "/try.yaml");
  }

  @Test
  @Tag(Cores.MOSTLY_WAITS)
  void aFaultyHandlerIsSwitchedOffWithOneMessage() throws Exception {
    Path classes =
        Files.createDirectories(home.resolve("classes/META-INF/services")).getParent().getParent();
    Path faulty = Product.TESTS.resolve("jars");
    Files.writeString(
        classes.resolve("META-INF/services/org.intarsia.parsers.api.RegionHandler"),
        "Faulty$Throws\nFaulty$Hangs\n");
    Product.run(
            new ProcessBuilder(
                "javac", "-cp", LIB + "/*", "-d", classes.toString(), faulty + "/Faulty.java"))
        .assertExit(0);
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", handlers + "/faulty.jar", "-C", classes.toString(), ".");
    Files.writeString(handlers.resolve("damaged.jar"), "not a jar");
    Path page = Files.writeString(home.resolve("a.md"), "```css\n```\n");

    run("script", faulty + "/faulty.yaml");
    Product.Outcome regions = run("regions", page.toString());

    assertThat(regions.out()).contains("a.md:2:1: css");
    assertThat(regions.err()).containsOnlyOnce("Throws in faulty.jar threw");
  }

  private Product.Outcome run(String... arguments) throws Exception {
    return Product.run(Product.commandAt(home, arguments)).assertExit(0);
  }
}
