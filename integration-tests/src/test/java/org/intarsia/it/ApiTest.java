package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the code to the API that {@code docs/api.txt} records, so that old jars keep running. */
class ApiTest {
  private static final Pattern OWN_TYPE = Pattern.compile("org\\.intarsia\\.[\\w.$]+");

  /** The lines of each type, by its name. */
  private static final Map<String, List<String>> RECORDED = new LinkedHashMap<>();

  private static final Map<String, List<String>> PRESENT = new LinkedHashMap<>();

  @BeforeAll
  static void readTheListAndTheCode() throws IOException {
    String list = Files.readString(Path.of("../docs/api.txt")).replaceAll("(?m)^#.*", "");
    StringBuilder present = new StringBuilder();
    for (String paragraph : list.strip().split("\\R{2,}")) {
      List<String> lines = paragraph.lines().map(String::strip).toList();
      String type = lines.get(0);
      RECORDED.put(type, lines.subList(1, lines.size()));
      PRESENT.put(type, signaturesOf(type));
      present.append(type + "\n  " + String.join("\n  ", PRESENT.get(type)) + "\n\n");
    }
    Files.writeString(Path.of("target/api.txt"), present);
  }

  @Test
  void everyRecordedTypeAndMemberKeepsItsNameAndSignature() {
    assertThat(flatten(RECORDED).filter(line -> !PRESENT.get(line.type).contains(line.text)))
        .as("the lines of docs/api.txt that no longer hold")
        .isEmpty();
  }

  @Test
  void noInterfaceGainsAMethodThatAnOldJarLacks() {
    assertThat(flatten(PRESENT).filter(line -> line.text.startsWith("abstract ")))
        .filteredOn(line -> !line.isRecorded())
        .as("the new abstract methods, which need a default")
        .isEmpty();
  }

  @Test
  void everyTypeThatTheApiReachesIsPartOfIt() {
    assertThat(flatten(RECORDED).flatMap(line -> OWN_TYPE.matcher(line.text).results()))
        .map(MatchResult::group)
        .isSubsetOf(RECORDED.keySet());
  }

  /** A jar that links only to recorded members runs on every build that passes the tests above. */
  @Test
  void theExampleHandlerLinksOnlyToWhatIsRecorded(@TempDir Path classes) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(Path.of("../examples/handler/src"))) {
      files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
    }
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(javac.run(System.out, System.err, arguments.toArray(String[]::new))).isZero();

    Stream<Line> links =
        new ClassFileImporter()
            .importPath(classes).stream()
                .map(JavaClass::getAccessesFromSelf)
                .flatMap(accesses -> accesses.stream().map(JavaAccess::getTarget))
                .filter(target -> OWN_TYPE.matcher(target.getOwner().getName()).matches())
                .map(target -> Line.of(target.resolveMember().orElseThrow().reflect()));

    assertThat(links)
        .isNotEmpty()
        .filteredOn(line -> !line.isRecorded())
        .as("the members that docs/api.txt lacks")
        .isEmpty();
  }

  private record Line(String type, String text) {
    static Line of(Member member) {
      return new Line(member.getDeclaringClass().getName(), ApiSignatures.of(member));
    }

    boolean isRecorded() {
      return RECORDED.getOrDefault(type, List.of()).contains(text);
    }
  }

  private static Stream<Line> flatten(Map<String, List<String>> linesByType) {
    return linesByType.keySet().stream()
        .flatMap(type -> linesByType.get(type).stream().map(text -> new Line(type, text)));
  }

  private static List<String> signaturesOf(String type) {
    try {
      return ApiSignatures.of(Class.forName(type));
    } catch (ClassNotFoundException movedOrDeleted) {
      return List.of();
    }
  }
}
