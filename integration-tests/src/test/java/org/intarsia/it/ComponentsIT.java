package org.intarsia.it;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Svelte and Vue, whose types come from the framework's package in the project. */
class ComponentsIT {
  private static final Map<String, String> FILES =
      Map.of(
          "tsconfig.json",
          """
          {"compilerOptions": {"strict": true, "module": "esnext", "target": "esnext", "moduleResolution": "bundler"},
           "include": ["*.ts", "*.vue", "*.svelte"]}\
          """,
          "money.ts",
          "export const cents = (dollars: number) => dollars * 100;\n",
          "main.ts",
          "",
          "Two.svelte",
          "",
          "Card.vue",
          "",
          "Badge.svelte",
          "<script lang=\"ts\" module>\n"
              + "  export const LONGEST = 12;\n"
              + "</script>\n\n"
              + "<b>{LONGEST}</b>\n",
          "Badge.vue",
          "<script lang=\"ts\">\nexport const LONGEST = 12;\n</script>\n");

  @ParameterizedTest
  @CsvSource({"svelte, 5.61.1", "vue, 3.5.48"})
  void aProjectThatIsNotTrustedIsServed(String framework, String version, @TempDir Path root)
      throws Exception {
    Product.installChildren();
    Files.writeString(root.resolve("package.json"), "{\"type\": \"module\"}");
    Npm.install(root, List.of(framework + "@" + version));
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(root.resolve(file.getKey()), file.getValue());
    }
    Path script =
        Files.copy(
            Product.TESTS.resolve("projects/" + framework + ".yaml"), root.resolve("script.yaml"));

    Product.run("script", "--quiet", script.toString()).assertExit(0);
  }
}
