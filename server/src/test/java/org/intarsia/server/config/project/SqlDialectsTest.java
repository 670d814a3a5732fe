package org.intarsia.server.config.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlDialectsTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          package.json → {"dependencies": {"pg": "8"}, "keywords": ["mysql"]} → postgres
          package.json → {"devDependencies": {"mysql2": "3", "better-sqlite3": "9"}} → mysql sqlite
          pyproject.toml → keywords = ["mysql"]⏎dependencies = ["psycopg[binary]>=3"] → postgres
          pyproject.toml → [tool.poetry.dependencies]⏎PyMySQL = "1" → mysql
          requirements.txt → # not asyncpg⏎cx_Oracle==8 → oracle
          """)
  void theDriverTellsTheDialect(String name, String text, String dialects) throws IOException {
    Files.writeString(root.resolve(name), text.replace('⏎', '\n'));
    assertThat(SqlDialects.of(root.resolve("src"), root)).containsExactly(dialects.split(" ", 0));
  }

  @Test
  void onlyAConfigThatNamesADialectWinsOverTheDriver() throws IOException {
    assertThat(SqlDialects.of(root, root)).contains("postgres", "mysql", "sqlite");
    Files.writeString(root.resolve("requirements.txt"), "asyncpg");
    Files.writeString(root.resolve(".sqlfluff"), "[sqlfluff]\nrules = core\n");
    assertThat(SqlDialects.of(root, root)).containsExactly("postgres");
    Files.writeString(root.resolve("pyproject.toml"), "[tool.sqlfluff.core]\ndialect = 'tsql'\n");
    assertThat(SqlDialects.of(root, root)).containsExactly(SqlDialects.CONFIGURED);
  }
}
