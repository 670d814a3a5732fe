package org.intarsia.parsers.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlHandlerTest {
  private final HandlerTester workflow = HandlerTester.of(".github/workflows/ci.yml");

  private static String job(String settings, String step) {
    return "name: 😀\njobs:\n  a:\n    "
        + settings
        + "\n    steps:\n    - "
        + step.replace("⏎", "\n      ")
        + "\n";
  }

  private static String step(String step) {
    return job("runs-on: ubuntu-latest", step);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          run: a b # c → a b
          run: &anchor a⏎  b → a b
          run: 'it''s⏎⏎  b' → it's⏎b
          run: "a \\"b\\"\\n\\u0063\\⏎  d" → a "b"⏎cd
          run: | # note⏎  a⏎⏎    b⏎name: c → a⏎⏎  b⏎
          run: |2⏎   a⏎  b → § a⏎b⏎§
          run: >-⏎  a⏎  b⏎⏎  c⏎   d → a b⏎c⏎ d⏎
          """)
  void readsEveryStyleOfScalar(String written, String value) {
    for (String lineBreak : List.of("\n", "\r\n")) {
      assertThat(workflow.regions("\uFEFF" + step(written).replace("\n", lineBreak)))
          .containsExactly("shellscript:" + value.replace('⏎', '\n'));
    }
  }

  @Test
  void theShellDecidesTheLanguage() {
    assertThat(workflow.regions(step("run: a⏎shell: pwsh"))).containsExactly("powershell:a");
    assertThat(workflow.regions(job("runs-on: [windows-2022]", "run: a")))
        .containsExactly("powershell:a");
    assertThat(workflow.regions(job("runs-on: windows-2022", "run: a⏎shell: bash -e {0}")))
        .containsExactly("shellscript:a");
    assertThat(workflow.regions(job("defaults: {run: {shell: python}}", "run: a")))
        .containsExactly("python:a");
    assertThat(workflow.regions(step("run: a⏎if: runner.os == 'Windows'")))
        .containsExactly("powershell:a");
    assertThat(workflow.regions(step("run: a⏎shell: ${{ matrix.shell }}"))).isEmpty();
  }

  @Test
  void expressionsAreVariablesAndTheEnvironmentIsDeclared() {
    assertThat(
            workflow.documents(
                step(
                    "env: {region: a, other: b}⏎run: |⏎  [ \"${{ a }}\" = '${{ f('}}') }}' ] && cd"
                        + " $region")))
        .containsExactly("export region=\"${X}\"\n[ \"${X:?}\" = ''\"${X:?}\"'' ] && cd $region\n");
  }

  @Test
  void readsCompositeActionsAndGitHubScript() {
    String action =
        "runs:\n"
            + "  using: composite\n"
            + "  steps:\n"
            + "  - run: a\n"
            + "    shell: sh\n"
            + "  - uses: actions/github-script@v7\n"
            + "    with:\n"
            + "      script: return b\n";
    assertThat(HandlerTester.of("action.yml").regions(action))
        .containsExactly("shellscript:a", "javascript:return b");
  }

  @Test
  void theCommandsOfAGitLabJobShareAShell() {
    String pipeline =
        "a:\n"
            + "  before_script: b=1\n"
            + "  script:\n"
            + "  - echo $b\n"
            + "  - !reference [.c, script]\n"
            + "  after_script: [d]\n";
    assertThat(HandlerTester.of(".gitlab-ci.yml").documents(pipeline))
        .containsExactly("b=1\n\necho $b", "d");
    assertThat(HandlerTester.of("other.yml").regions(pipeline)).isEmpty();
  }

  @Test
  void aHalfTypedLineCostsOnlyItself() {
    assertThat(workflow.regions(step("run: a⏎nam\n    - run: \"b\n    - run: c")))
        .containsExactly("shellscript:a", "shellscript:c");
  }

  @Test
  void anEditIsWrittenInTheScalarsStyleOrRefused() {
    assertThat(workflow.replace(step("run: |⏎  a"), "a", "b\n  c"))
        .isEqualTo(step("run: |⏎  b⏎    c"));
    assertThat(workflow.replace(step("run: 'a'"), "a", "'b'")).isEqualTo(step("run: '''b'''"));
    assertThat(workflow.replace(step("run: \"a\""), "a", "\"b\""))
        .isEqualTo(step("run: \"\\\"b\\\"\""));
    assertThatThrownBy(() -> workflow.replace(step("run: a"), "a", "b: c"))
        .isInstanceOf(EditRefusedException.class);
  }
}
