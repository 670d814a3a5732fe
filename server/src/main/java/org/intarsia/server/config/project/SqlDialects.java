package org.intarsia.server.config.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.server.files.TextFile;

/** Tells from a project's files which dialects its SQL may be in, by sqruff's names for them. */
public final class SqlDialects {
  /** Stands for the dialect that sqruff's own config names. */
  public static final String CONFIGURED = "";

  /** Without a driver to go by, SQL is wrong only if it is wrong in all of these. */
  private static final List<String> COMMON =
      List.of("postgres", "mysql", "sqlite", "tsql", "bigquery", "snowflake", "duckdb", "oracle");

  /** A dialect, and then the npm and Python packages that speak it. */
  private static final List<String> DRIVERS =
      List.of(
          "postgres pg postgres pg-promise slonik @neondatabase/serverless @vercel/postgres"
              + " @electric-sql/pglite @databases/pg psycopg psycopg2 psycopg2-binary asyncpg"
              + " pg8000 aiopg",
          "mysql mysql mysql2 @planetscale/database @databases/mysql pymysql mysqlclient"
              + " mysql-connector-python aiomysql asyncmy",
          "mariadb mariadb",
          "sqlite sqlite sqlite3 better-sqlite3 sql.js @libsql/client aiosqlite apsw",
          "tsql mssql tedious pymssql",
          "oracle oracledb cx-oracle",
          "duckdb duckdb @duckdb/node-api @duckdb/duckdb-wasm",
          "clickhouse @clickhouse/client clickhouse-connect clickhouse-driver",
          "snowflake snowflake-sdk snowflake-connector-python",
          "bigquery @google-cloud/bigquery google-cloud-bigquery",
          "redshift redshift-connector",
          "sparksql pyspark",
          "trino trino trino-client");

  private static final List<String> CONFIGS =
      List.of(".sqruff", ".sqlfluff", ".sqruff.ini", "sqruff.toml", "pyproject.toml");

  private static final List<String> PYTHON_MANIFESTS =
      List.of("pyproject.toml", "requirements.txt", "setup.py", "setup.cfg", "Pipfile");

  /** A name at the start of a line or of a string, as each of those files has its requirements. */
  private static final Pattern REQUIREMENT =
      Pattern.compile("(?m)(?:^[ \\t]*+|[\"'])([\\w.-]++)(?=[ \\t]*+(?:[\\[<>=~!;@\"'#]|$))");

  private static final Pattern KEYWORDS = Pattern.compile("keywords *+= *+\\[[^]]*+]");
  private static final Pattern DEPENDENCY = Pattern.compile("\"([^\"]++)\"\\s*+:\\s*+\"");

  private SqlDialects() {}

  /**
   * The likeliest first. It reads the disk.
   *
   * @param folder that of the file that holds the SQL; the nearest manifest with a driver counts
   * @param root where sqruff looks for its config
   */
  public static List<String> of(Path folder, Path root) {
    if (CONFIGS.stream().anyMatch(name -> namesDialect(read(root, name)))) {
      return List.of(CONFIGURED);
    }
    return Ancestors.of(folder)
        .takeWhile(each -> each.startsWith(root))
        .map(SqlDialects::byDrivers)
        .filter(dialects -> !dialects.isEmpty())
        .findFirst()
        .orElse(COMMON);
  }

  private static boolean namesDialect(String config) {
    boolean isOwnSection = false;
    for (String line : config.lines().map(String::strip).toList()) {
      if (line.startsWith("[")) {
        isOwnSection = line.contains("sqruff") || line.contains("sqlfluff");
      } else if (isOwnSection && line.matches("dialect *=.*")) {
        return true;
      }
    }
    return false;
  }

  private static List<String> byDrivers(Path folder) {
    Stream<MatchResult> python =
        PYTHON_MANIFESTS.stream()
            .map(name -> KEYWORDS.matcher(read(folder, name)).replaceAll(""))
            .flatMap(text -> REQUIREMENT.matcher(text).results());
    Set<String> packages =
        Stream.concat(DEPENDENCY.matcher(read(folder, "package.json")).results(), python)
            .map(name -> name.group(1).toLowerCase(Locale.ROOT).replace('_', '-'))
            .collect(Collectors.toSet());
    List<String> dialects = new ArrayList<>();
    for (String row : DRIVERS) {
      String[] words = row.split(" ", 0);
      if (Stream.of(words).skip(1).anyMatch(packages::contains)) {
        dialects.add(words[0]);
      }
    }
    return dialects;
  }

  private static String read(Path folder, String name) {
    return TextFile.textOrNothing(folder.resolve(name));
  }
}
