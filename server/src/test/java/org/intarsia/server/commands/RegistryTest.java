package org.intarsia.server.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.secrets.Secrets;
import org.intarsia.server.config.Invocation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryTest {
  record Count(
      @About(value = "How far.", min = 1) int to,
      @About("What goes wrong.") @Nullable String fault) {}

  record Step(int number, int square) {}

  record Steps(List<Step> items) {}

  private static final String SECRET = "hunter2-hunter2";
  private static final Command<Count, Steps> COUNT =
      new Command<>(
          "count",
          "test",
          Command.Effect.NONE,
          "Counts.",
          Count.class,
          Steps.class,
          (input, project) -> count(input));

  @TempDir Path top;

  private static Steps count(Count input) throws IOException {
    if ("io".equals(input.fault)) {
      throw new IOException("No way in with " + SECRET);
    } else if (input.fault != null) {
      throw new IllegalStateException(SECRET);
    }
    return new Steps(IntStream.rangeClosed(1, input.to).mapToObj(n -> new Step(n, n * n)).toList());
  }

  @Test
  void jsonIsCutToTheLimitAndTheFieldsButJavaGetsAll() throws IOException {
    assertThat(
            registry()
                .call("count", json("{'to': 60, 'limit': 2, 'fields': ['square'], 'fault': null}")))
        .isEqualTo(json("{'items': [{'square': 1}, {'square': 4}], 'omitted': {'items': 58}}"));
    assertThat(registry().call(COUNT, new Count(60, null)).items).hasSize(60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          coun  | {}                          | unknown_command | `count`
          count | {}                          | invalid_input   | 'to'
          count | {'to': 0}                   | invalid_input   | minimum
          count | {'to': 'x'}                 | invalid_input   | integer
          count | {'to': 99999999999}         | invalid_input   | range
          count | {'to': 1, 'faul': ''}       | invalid_input   | Did you mean `fault`?
          count | {'to': 1, 'fields': ['x']}  | invalid_input   | square
          count | {'to': 1, 'fault': 'io'}    | file_error      | No way in with ***
          count | {'to': 1, 'fault': 'bug'}   | internal        | Report it
          """)
  void anErrorHasACodeAndAWayOutButNoSecret(String name, String input, String code, String told)
      throws IOException {
    Registry registry = registry();
    CommandException.Details error = errorOf(() -> registry.call(name, json(input)));
    assertThat(error.code()).isEqualTo(code);
    assertThat(error.message() + error.suggestion())
        .contains(told)
        .doesNotContain(SECRET)
        .doesNotContain("Exception");
    assertThat(error.suggestion()).isNotBlank();
    assertThat(error.trace()).hasSize(8);
  }

  @Test
  void theRateLimitLiftsAfterAMinute() {
    AtomicLong now = new AtomicLong();
    CallRunner calls = new CallRunner(new Secrets(Map.of()), now::get);
    IntStream.range(0, CallRunner.MOST_IN_A_MINUTE)
        .forEach(number -> calls.make("a", () -> number));
    assertThat(errorOf(() -> calls.make("a", () -> 1)).code()).isEqualTo("rate_limited");
    now.set(Duration.ofSeconds(61).toNanos());
    assertThat(calls.make("a", () -> 1)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../outside.md", "../absent.md", "link.md", "up/outside.md", "up/absent.md"})
  void aPathCannotLeaveTheRoot(String path) throws IOException {
    Project project = registry().project();
    Files.createSymbolicLink(
        project.root().resolve("link.md"), Files.writeString(top.resolve("outside.md"), ""));
    Files.createSymbolicLink(project.root().resolve("up"), top);
    assertThat(errorOf(() -> project.read(path)).code()).isEqualTo("outside_root");
  }

  private Registry registry() throws IOException {
    Invocation invocation = new Invocation(null, false, false, null, Map.of("API_TOKEN", SECRET));
    return new Registry(
        new Project(
            Files.createDirectories(top.resolve("root")), invocation, Project.Access.READ_ONLY),
        List.of(COUNT));
  }

  private static CommandException.Details errorOf(Callable<?> call) {
    return assertThrows(CommandException.class, call::call).details();
  }

  private static JsonNode json(String text) {
    return RawJson.spelled(text.replace('\'', '"')).tree();
  }
}
