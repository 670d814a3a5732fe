package org.intarsia.parsers.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.intarsia.mapping.Region;
import org.intarsia.parsers.testkit.HandlerTester;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlQueriesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          a = $1 and b > ? or c = ?2 → a = 11 and b > 1 or c = 11
          a = :id and b = %(n)s or c = %s → a = pid and b = p_n_s or c = ps
          limit :a, :b offset %s → limit 11, 11 offset 11
          a in :ids → §a in (1) §
          a ? 'k' and b::int = c[1:n] → a ? 'k' and b::int = c[1:n]
          a = ':b' and c like '%s' -- = ? → a = ':b' and c like '%s' -- = ?
          as $fn$ a $fn$ → as $fn$ a $fn$
          """)
  void aParameterIsFilledOnlyWhereAnOperandCanStand(String written, String filled) {
    assertThat(SqlQueries.withParametersFilled(written)).isEqualTo(filled);
  }

  @ParameterizedTest
  @CsvSource({
    "SELECT a FROM t, true",
    "/* a */ with b as (select 1) select 2, true",
    "selec a from t, true",
    "slect * from t, true",
    "udpate t set a = 1, true",
    "and a = 1, false",
    "deleted is not null, false",
    "created at time zone 'utc', false",
    "select a from {table}, false",
    "select 1 \\gset, false",
    "'', false"
  })
  void aPieceIsNoStatement(String code, boolean isStatement) {
    assertThat(SqlQueries.isStatement(code)).isEqualTo(isStatement);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          select ${a} as x from t where b @> ${c} → select x1 as x from t where b @> x2 → true
          select ${a} as X1 from t_${b} → select x_1 as X1 from t_x_2 → true
          select a from t limit ${b}, ${c} → select a from t limit 1, 1 → true
          select a from t ${where} → select a from t x1 → false
          select a from (${inner}) b → select a from (x1) b → false
          update t set a = 1, ${more} → update t set a = 1, x1 → false
          """)
  void aHoleCollidesWithNoNameAndMayBeAClause(String written, String seen, boolean mustParse) {
    HandlerTester script = HandlerTester.of("a.ts");
    String text = "sql`" + written + "`";
    Region region = script.parse(text).children().get(0).region();
    assertThat(script.documents(text)).containsExactly(seen);
    assertThat(region.ignoredDiagnostics().contains(SqlQueries.UNPARSABLE)).isEqualTo(!mustParse);
  }
}
