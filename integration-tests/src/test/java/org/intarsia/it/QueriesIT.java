package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SQL and GraphQL in a program's strings, against sqruff and the GraphQL server. */
@Tag("catalog")
class QueriesIT {
  @BeforeAll
  static void install() throws Exception {
    Product.installChildren();
    Product.installRarerChildren();
  }

  @Test
  void anEditorSeesOnlyTheBrokenQueries() throws Exception {
    Path script = Product.CHECKOUT.resolve("integration-tests/src/test/catalog/queries.yaml");
    Product.run("script", script.toString()).assertExit(0);
  }

  @Test
  void checkFailsOnThemWithOrWithoutTrust(@TempDir Path project) throws Exception {
    Files.writeString(project.resolve("package.json"), "{\"dependencies\": {\"pg\": \"8\"}}");
    Files.writeString(project.resolve("a.js"), "sql`select a from t where`;\ngql`query { a`;\n");
    for (String[] command : new String[][] {{"check"}, {"check", "--trust"}}) {
      Product.Outcome outcome = Product.run(Product.command(command).directory(project.toFile()));
      assertThat(outcome.assertExit(1).out()).contains("error[sqruff/PRS]", "Syntax Error");
    }
  }
}
