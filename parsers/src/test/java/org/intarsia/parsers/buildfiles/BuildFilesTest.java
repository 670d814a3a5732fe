package org.intarsia.parsers.buildfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;

class BuildFilesTest {
  private static final HandlerTester DOCKER = HandlerTester.of("Dockerfile");
  private static final HandlerTester MAKE = HandlerTester.of("Makefile");
  private static final HandlerTester NPM = HandlerTester.of("app/package.json");

  private static final String IMAGE =
      """
      FROM debian AS base
      ARG name=a
      RUN --mount=type=cache,target=/var \\
          echo "$name" \\
          # A comment.
          && ls
      shell ["/bin/bash", "-ec"]
      FROM base
      CMD ["a", "b"]
      HEALTHCHECK --interval=5s CMD [ -f a ]
      RUN <<EOF
      cd a
      EOF
      RUN python3 - <<EOF
      print("$HOME")
      EOF
      RUN cat <<END >a
      text
      END
      COPY <<'EOF' /etc/a.json
      {}
      EOF
      """;

  private static final String RULES =
      """
      SHELL := /bin/bash
      export name = a
      define steps
      \tnot a recipe
      endef
      all: a ; @echo $@
      \t-for f in $(FILES); do \\
      \t  echo $$f $$name; \\
      \tdone
      ifdef X
      \t$(Q)if true; then ls; fi
      endif
      \t$(call steps)
      \t@# A comment.
      flags := a:b
      \tno recipe
      """;

  private static final String MANIFEST =
      """
      {"config": {"scripts": {"a": "no"}}, "scripts": {"a": "echo \\"$npm_package_name\\"", "b": ""}, "c": "no"}
      """;

  @Test
  void aDockerfileGivesItsShellWhatDockerWould() {
    assertThat(DOCKER.documents(IMAGE))
        .map(String::strip)
        .containsExactly(
            "#!/bin/sh\nexport name=\"${X}\"\necho \"$name\"     && ls",
            "[ -f a ]",
            "cd a",
            "print(\"x\")",
            "cat <<END >a\ntext\nEND",
            "{}");
  }

  @Test
  void aWindowsImageHasItsOwnShellAndEscape() {
    assertThat(
            DOCKER.regions(
                "# escape=`\nFROM a/windows/core\nRUN dir c:\\\nSHELL [\"pwsh.exe\"]\nRUN ls `\n -Force\n"))
        .containsExactly("bat:dir c:\\", "powershell:ls  -Force");
  }

  @Test
  void eachLineOfARecipeIsAScriptWithoutTheMarksOfMake() {
    assertThat(MAKE.documents(RULES))
        .map(String::strip)
        .containsExactly(
            "echo ${X:?}",
            "export name=\"${X}\"\nfor f in ${X:?}; do \\\n  echo $f $name; \\\ndone",
            "if true; then ls; fi");
  }

  @Test
  void oneShellTakesAWholeRecipe() {
    assertThat(MAKE.regions(".ONESHELL:\n.RECIPEPREFIX = >\na:\n>@cd a\n>@ls\nb:\n>pwd\n"))
        .containsExactly("shellscript:cd a\nls", "shellscript:pwd");
  }

  @Test
  void onlyTheScriptsOfAManifestAreRegions() {
    assertThat(NPM.regions(MANIFEST)).containsExactly("shellscript:echo \"$npm_package_name\"");
    assertThat(HandlerTester.of("other.json").regions(MANIFEST)).isEmpty();
  }

  @Test
  void anEditIsEscapedOrRefused() {
    assertThat(MAKE.replace(RULES, "ls", "ls $HOME")).contains("then ls $$HOME; fi");
    assertThat(NPM.replace(MANIFEST, "echo", "echo \"a\"")).contains("\"echo \\\"a\\\" \\\"$npm");
    assertThatThrownBy(() -> DOCKER.replace(IMAGE, "&& ls", "\nls"))
        .isInstanceOf(EditRefusedException.class);
  }

  @Test
  void aFileAsWindowsSavesItReadsLikeACleanOne() {
    assertThat(DOCKER.regions("\uFEFF" + IMAGE.replace("\n", "\r\n")))
        .isEqualTo(DOCKER.regions(IMAGE));
    assertThat(MAKE.documents("\uFEFF" + RULES.replace("\n", "\r\n")))
        .isEqualTo(MAKE.documents(RULES));
  }

  @Test
  void onlyTheConfigHasHereDocumentsFormatted() {
    RegionHandler asked =
        new DockerfileHandler(false)
            .configuredBy(new Settings(Map.of("build-files", Map.of("format", true))));
    assertThat(DOCKER.parse(IMAGE).children()).allMatch(node -> node.region().isFrozen());
    assertThat(HandlerTester.of("Dockerfile", asked).parse(IMAGE).children())
        .map(node -> node.region().isFrozen())
        .containsExactly(true, true, false, false, true, false);
  }

  @Test
  void damagedFilesParseAndTheirEditsAreExact() {
    assertThat(DOCKER.fuzz(IMAGE, 1, 1500)).isPositive();
    assertThat(MAKE.fuzz(RULES + "b:\n\tls\nc:\n\tpwd\n", 2, 1500)).isPositive();
    assertThat(NPM.fuzz(MANIFEST, 3, 500)).isPositive();
  }
}
