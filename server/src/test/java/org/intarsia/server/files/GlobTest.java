package org.intarsia.server.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "*.ts a.ts true",
        "*.ts src/a.ts false",
        "*.ts a_ts false",
        "**/*.ts a.ts true",
        "**/*.ts /p/src/.a.ts true",
        "**/a.ts /p/ba.ts false",
        "src/** src/a/b true",
        "src/** srcs/a false",
        "a/**/b a/b true",
        "**/*.{ts,js} a/b.js true",
        "{**/*.css,**/{a,b}.json} x/b.json true",
        "a.[0-9] a.5 true",
        "a.[!0-9] a.5 false",
        "a[!0-9]b a/b false",
        "a?b a/b false",
        "(a)+$.md (a)+$.md true",
        "[a&&b] & true",
        "a{b a{b true",
        "a[b a[b true",
        "a,b} a,b} true",
        "*a*b*[!0-9]*_ xaybz_ true",
        "*a*b*[!0-9]*_ ab/_ false",
        "*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*b aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa false",
        "é😀* é😀.md true",
      })
  void matchesAsTheProtocolSays(String glob, String path, boolean expected) {
    assertThat(Glob.compile(glob).matches(path)).isEqualTo(expected);
  }
}
