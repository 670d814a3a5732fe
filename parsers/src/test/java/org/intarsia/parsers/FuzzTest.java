package org.intarsia.parsers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sample is damaged at random: nothing may throw, and no edit may harm the file. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "guide.md",
        "page.mdx",
        "page.sveltex",
        "math.md",
        "page.html",
        "App.svelte",
        "page.astro",
        "view.tsx",
        "query.py",
        "setup.sh",
        "guide.rst",
        "guide.org",
        "guide.adoc",
        "cells.ipynb",
        "workflow.yml",
        "gitlab-ci.yml"
      })
  void damagedSamplesParseAndTakeEdits(String name) throws IOException {
    String sample;
    try (InputStream in = FuzzTest.class.getResourceAsStream("/samples/" + name)) {
      sample = new String(in.readAllBytes(), UTF_8);
    }
    for (String lineBreak : List.of("\n", "\r\n")) {
      int made = HandlerTester.of(name).fuzz(sample.replace("\n", lineBreak), 7, ROUNDS);
      assertThat(made).as("edits that were not refused").isGreaterThan(ROUNDS / 3);
    }
  }
}
