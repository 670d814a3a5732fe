package org.intarsia.parsers.strings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Feature;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SqlCallsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '´',
      textBlock =
          """
      a.go  ¦ db.QueryContext(ctx, `SELECT a\\b FROM t`, 1)                ¦ SELECT a\\b FROM t
      a.go  ¦ db.Exec("delete from \\"t\\"")                               ¦ delete from "t"
      a.rs  ¦ sqlx::query_as::<_, A>(r#"select "a" from t"#)               ¦ select "a" from t
      a.rs  ¦ sqlx::query!("UPDATE t SET a = 1")                           ¦ UPDATE t SET a = 1
      a.rb  ¦ A.find_by_sql "select a from #{b["c"]}"                      ¦ select a from x
      a.rb  ¦ a = <<~SQL.squish⏎  select #{a}⏎SQL⏎                         ¦ select x
      a.cs  ¦ new SqlCommand(@"SELECT ""a"" FROM t", c)                    ¦ SELECT "a" FROM t
      a.cs  ¦ db.Query<A>($"SELECT {a} FROM t WHERE b = '{{}}'")           ¦ SELECT x FROM t WHERE b = '{}'
      a.kt  ¦ @Query("SELECT $a FROM ${b.c}")                              ¦ SELECT x FROM x
      a.kt  ¦ // language=sql⏎val a = ""\"⏎  vacuum $b⏎  ""\".trimIndent() ¦ vacuum x
      a.php ¦ <?php $db->query("SELECT $a->b FROM {$c['d']}");             ¦ SELECT x FROM x
      a.php ¦ <?php $db->prepare('SELECT "$a" FROM t');                    ¦ SELECT "$a" FROM t
      a.php ¦ <?php $a = <<<SQL⏎  select $a⏎  SQL;                         ¦ select x
      """)
  void aQueryIsReadAsItsLanguageWritesStrings(String file, String row, String query) {
    HandlerTester tester = HandlerTester.of(file);
    String code = row.replace("⏎", "\r\n");
    assertThat(tester.documents(code))
        .map(each -> each.strip().replaceAll("\\bx\\w*|intarsia\\w*", "x"))
        .containsExactly(query);
    assertThat(tester.parse(code).children()).allMatch(node -> node.region().isFrozen());
    assertThat(tester.fuzz(code, 3, 200)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log(\"SELECT a FROM t\")",
        "doc.Query(\"select the row\")",
        "em.createQuery(\"SELECT a FROM A a\")",
        "db.Exec(\"SELECT a FROM t"
      })
  void otherStringsAreLeftAlone(String code) {
    assertThat(HandlerTester.of("a.kt").regions(code)).isEmpty();
  }

  @Test
  void anEditIsWrittenInTheFormOfItsString() {
    assertThat(HandlerTester.of("a.cs").replace("Query(@\"SELECT a FROM t\")", "a", "\"a\""))
        .isEqualTo("Query(@\"SELECT \"\"a\"\" FROM t\")");
    assertThatThrownBy(
            () -> HandlerTester.of("a.go").replace("Query(`SELECT a FROM t`)", "a", "`a`"))
        .isInstanceOf(EditRefusedException.class);
  }

  @Test
  void aPartOfAQueryIsNotChecked() {
    assertThat(HandlerTester.of("a.go").parse("db.Query(\"SELECT a FROM \" + t)").children())
        .singleElement()
        .matches(node -> !node.region().allows(Feature.DIAGNOSTICS));
  }
}
