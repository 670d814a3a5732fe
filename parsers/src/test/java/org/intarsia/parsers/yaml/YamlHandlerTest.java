package org.intarsia.parsers.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlHandlerTest {
  private final HandlerTester workflow = HandlerTester.of(".github/workflows/ci.yml");
  private final HandlerTester pipeline = HandlerTester.of(".gitlab-ci.yml");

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          {include: [{os: windows-2022}, {os: windows-2025}]} → true → powershell
          {os: [windows-2022], include: [{os: ubuntu-24.04}]} → true → shellscript
          {os: [windows-2022, macos-15], exclude: [{os: macos-15}]} → true → powershell
          {n: [a], include: [{n: a, os: windows-2022}]} → true → powershell
          {os: [windows-2022, ubuntu-24.04]} → true → shellscript
          {os: [windows-2022, ubuntu-24.04]} → runner.os != 'Linux' → powershell
          {os: [windows-2022, ubuntu-24.04, macos-15]} → runner.os != 'Linux' → shellscript
          {os: [windows-2022, ubuntu-24.04]} → runner.os == 'Windows' || failure() → shellscript
          {os: [windows-2022, ubuntu-24.04]} → always() && ('Windows' == runner.os) → powershell
          {os: [windows-2022, ubuntu-24.04]} → ${{ !startsWith(matrix.os, 'ubuntu') }} → powershell
          {os: [windows-2022, ubuntu-24.04]} → ${{ !(runner.os == 'Windows') }} → shellscript
          {include: [{os: windows-2022, n: msvc}, {os: macos-15}]} → matrix.n == 'msvc' → powershell
          {include: [{os: windows-2022, msi: true}, {os: macos-15}]} → matrix.msi → powershell
          ${{ fromJSON(inputs.all) }} → contains(matrix.os, 'windows') → powershell
          ${{ fromJSON(inputs.all) }} → matrix.os != 'windows-2022' → shellscript
          {os: [windows-2022, ubuntu-24.04]} → ((runner.os == && → shellscript
          """)
  void aStepThatOnlyWindowsRunsIsPowerShell(String matrix, String condition, String language) {
    String settings = "runs-on: ${{ matrix.os }}\n    strategy:\n      matrix: " + matrix;
    assertThat(workflow.regions(job(settings, "run: a⏎if: " + condition)))
        .containsExactly(language + ":a");
  }

  @ParameterizedTest
  @CsvSource({
    "'', true",
    "bash, true",
    "sh, true",
    "bash -leo pipefail {0}, true",
    "bash {0}, false"
  })
  void aFailingCommandNeedsNoCheckWhereTheRunnerStops(String shell, boolean stops) {
    assertThat(
            last(workflow, step("run: cd a⏎shell: " + shell))
                .ignoredDiagnostics()
                .contains("SC2164"))
        .isEqualTo(stops);
  }

  @Test
  void shIsNotBash() {
    assertThat(workflow.documents(step("run: a⏎shell: sh"))).containsExactly("#!/bin/sh\na");
    assertThat(workflow.documents(job("container: alpine", "run: a")))
        .containsExactly("#!/bin/sh\na");
  }

  @Test
  void pythonMayImportWhatAnEarlierStepInstalled() {
    String imports = "\n    - run: import a⏎shell: python";
    assertThat(last(workflow, step("run: pip install a" + imports)).ignoredDiagnostics())
        .contains("reportMissingImports");
    assertThat(last(workflow, step("uses: actions/checkout@v4" + imports)).ignoredDiagnostics())
        .isEmpty();
  }

  @Test
  void aScriptThatAnAliasRepeatsIsOneRegion() {
    assertThat(workflow.regions(step("run: &a b\n    - run: *a"))).containsExactly("shellscript:b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          default: {tags: [windows]}⏎a: {script: b} → powershell:b
          default: {tags: [windows]}⏎a: {script: b, tags: [linux]} → shellscript:b
          default: {tags: [windows]}⏎a: {script: b, inherit: {default: false}} → shellscript:b
          .w: {tags: [windows]}⏎.v: {extends: .w}⏎a: {extends: [.v], script: b} → powershell:b
          .w: {tags: [windows]}⏎.l: {tags: [x]}⏎a: {extends: [.w, .l], script: b} → shellscript:b
          .w: &w {tags: [windows]}⏎a: {<<: *w, script: b} → powershell:b
          .w: {tags: [windows]}⏎a: {tags: !reference [.w, tags], script: b} → powershell:b
          .t: {script: b}⏎a: {extends: .t, tags: [windows]} → powershell:b
          .t: {script: b}⏎a: {extends: .t, tags: [windows]}⏎c: {extends: .t} → shellscript:b
          default: {before_script: [b]}⏎a: {tags: [windows], script: []} → powershell:b
          .s: &s [b]⏎a: {script: [*s]}⏎c: {script: *s} → shellscript:b
          .s: {setup: [b]}⏎a: {script: [!reference [.s, setup]]} → shellscript:b
          .s: {script: [!reference [.s, script], b], extends: .s} → shellscript:b
          """)
  void aGitLabCommandIsReadAsTheJobsThatGetItRunIt(String lines, String region) {
    assertThat(pipeline.regions(lines.replace('⏎', '\n'))).containsExactly(region);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "default: {before_script: [export v=1]}⏎a: {script: echo $v}",
        "before_script: [v=1]⏎a: {script: echo $v}",
        ".t: {variables: {v: 1}}⏎a: {extends: .t, script: echo $v}",
        ".s: &s [v=1]⏎a: {script: [*s, echo $v]}",
        ".s: {script: [v=1]}⏎a: {script: [!reference [.s, script], echo $v]}",
        ".t: {script: echo $v}⏎a: {extends: .t, variables: {v: 1}}"
      })
  void aGitLabJobHasTheVariablesThatItInherits(String lines) {
    assertThat(pipeline.documents(lines.replace('⏎', '\n'))).contains("export v=\"${X}\"\necho $v");
  }

  @Test
  @Timeout(10)
  void aliasesOfAliasesAreNotExpanded() {
    StringBuilder text = new StringBuilder(".a0: &a0 [b]\n");
    for (int i = 1; i < 200; i++) {
      text.append(".a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThat(pipeline.regions(text + "c: {script: *a199}")).containsExactly("shellscript:b");
  }

  private static Region last(HandlerTester tester, String text) {
    List<RegionNode> nodes = tester.parse(text).children();
    return nodes.get(nodes.size() - 1).region();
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
    String jobs =
        "a:\n"
            + "  before_script: b=1\n"
            + "  script:\n"
            + "  - echo $b\n"
            + "  - !reference [.c, script]\n"
            + "  after_script: [d]\n";
    assertThat(HandlerTester.of(".gitlab-ci.yml").documents(jobs))
        .containsExactly("b=1\n\necho $b", "d");
    assertThat(HandlerTester.of("other.yml").regions(jobs)).isEmpty();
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
