package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Formats blocks made at random with the real servers. Parsers that are not ours must then read the
 * same code in each as before.
 */
class SameMeaningIT {
  private static final long SEED = Long.getLong("meaning.seed", 13);
  private static final int BLOCKS_PER_LANGUAGE = Integer.getInteger("meaning.blocks", 25);
  private static final Path JUDGES = Product.TESTS.resolve("judges");
  private static final Pattern FENCE = Pattern.compile("(?ms)^~~~~(\\w+)\n(.*?)^~~~~$");

  /** A block is a few of these statements, in which each {@code ·} is a run of spaces or none. */
  private record Grammar(String language, String statements) {}

  private static final List<Grammar> GRAMMARS =
      List.of(
          new Grammar(
              "sql",
              """
              delete ·from t where a·=·NULL;
              select ·X'ff',·b ·c ·from t;
              select a·from_day,·'b  c' from Users·,·t where d·<>·-1;
              select count(·*·) from t join u on t.a·=·u.a;
              update t set a·=·a·+·1 where b·!=·NULL;
              select ifnull(a,·b),·a::text from t order by 1;
              """),
          new Grammar(
              "shellscript",
              """
              echo ·${m[linux-x64]} ·"a  $(b ·c)"
              m[a-b]=$((·1·+·2·))
              if ·a; then ·b·|·c; fi
              a ·2>&1 ·>·b·&&·c
              for a in ·b c; do d ·`e ·f`; done
              cat ·<<EOF⏎  a   $b⏎EOF
              case $a in b·|·c) d·;; esac
              """),
          new Grammar(
              "html",
              """
              <div>·<pre>a   b⏎  c</pre>·</div>
              <p>·<b>a</b>·<i>b</i>·c·</p>
              <ul>·<li ·title="a  b">·<a href="c">d</a>·</li>·</ul>
              <div>·<textarea>a   b</textarea>·</div>
              <div>·<pre><code>a⏎    b</code></pre>·<span>c</span>·</div>
              """),
          new Grammar(
              "css",
              """
              a·>·b,·c :hover·{·top:·calc(1px + 2px)·}
              a·{·@apply hover:underline;·color:·red·!important·}
              @media (min-width:·1px)·{·a·{·content:·"b  c"·}·}
              a[b="c  d"]·{·margin:·0 ·-1px;·}
              """),
          new Grammar(
              "typescript",
              """
              a·=·b·+ +c·;
              a·=·`b  ${·c·}⏎  d`⏎
              if·(a)·{·b(·/c  d/·)·}·else·{·e·--·}
              f(·function·()·{·return⏎1·}·);
              """),
          new Grammar(
              "python",
              """
              a·=·(·1,·)
              print(·'a  "b"',·f'{·c·}'·)
              if a:⏎ b·=·-1·**·2⏎else:⏎   pass
              a·=·[·b for b in c if not·(·b·)·];·d·=·1
              """),
          new Grammar(
              "yaml",
              """
              - a: ·'1'
              - ·{·a: b,·c: ·[·1,·'2'·]·}
              - a: ·|⏎    b   c⏎      d
              - a:⏎  - ·"b  c"⏎  - ·yes
              """));

  @TempDir Path folder;

  @Test
  void formattingChangesMostBlocksAndTheMeaningOfNone() throws Exception {
    Product.installChildren();
    Product.run("install", "sql").assertExit(0);
    Random random = new Random(SEED);
    String before =
        GRAMMARS.stream()
            .flatMap(
                grammar -> Stream.generate(() -> block(grammar, random)).limit(BLOCKS_PER_LANGUAGE))
            .collect(Collectors.joining("\n"));
    Path page = Files.writeString(folder.resolve("a.md"), before);

    Product.run("format", page.toString()).assertExit(0);

    ArrayNode pairs = Json.STRICT.createArrayNode();
    Matcher is = FENCE.matcher(Files.readString(page));
    for (Matcher was = FENCE.matcher(before); was.find() && is.find(); ) {
      pairs
          .addObject()
          .put("language", was.group(1))
          .put("before", was.group(2))
          .put("after", is.group(2));
    }
    JsonNode verdicts = judge(pairs);
    assertThat(pairs).hasSize(GRAMMARS.size() * BLOCKS_PER_LANGUAGE);
    assertThat(
            IntStream.range(0, pairs.size())
                .filter(i -> !verdicts.path(i).asText().equals("same"))
                .mapToObj(pairs::get))
        .isEmpty();
    for (Grammar grammar : GRAMMARS) {
      assertThat(pairs)
          .as("the changed blocks of %s", grammar.language)
          .filteredOn(pair -> pair.path("language").asText().equals(grammar.language))
          .filteredOn(pair -> !pair.path("before").equals(pair.path("after")))
          .hasSizeGreaterThan(BLOCKS_PER_LANGUAGE * 2 / 3);
    }
  }

  @Test
  void theJudgesSeeAChangeOfMeaning() throws Exception {
    ArrayNode pairs = Json.STRICT.createArrayNode();
    for (String row :
        List.of(
            "sql|select a = NULL|select a is NULL",
            "shellscript|echo ${m[a-b]}|echo ${m[a+b]}",
            "html|<pre>a  b</pre>|<pre>a b</pre>",
            "html|<b>a</b><i>b</i>|<b>a</b> <i>b</i>",
            "css|a :hover{}|a:hover{}",
            "typescript|a = `b`|a = ` b`",
            "python|a = (1,)|a = (1)",
            "yaml|a: '1'|a: 1")) {
      String[] cells = row.split("\\|", 0);
      pairs.addObject().put("language", cells[0]).put("before", cells[1]).put("after", cells[2]);
    }
    assertThat(judge(pairs))
        .extracting(JsonNode::asText)
        .hasSize(pairs.size())
        .containsOnly("differs");
  }

  private static String block(Grammar grammar, Random random) {
    List<String> statements = grammar.statements.lines().toList();
    StringBuilder block = new StringBuilder("~~~~" + grammar.language + "\n");
    for (int i = random.nextInt(3); i >= 0; i--) {
      String statement = statements.get(random.nextInt(statements.size()));
      block
          .append(
              Pattern.compile("·")
                  .matcher(statement)
                  .replaceAll(any -> " ".repeat(random.nextInt(3))))
          .append('\n');
    }
    return block.append("~~~~\n").toString().replace('⏎', '\n');
  }

  private JsonNode judge(ArrayNode pairs) throws Exception {
    Path file = folder.resolve("pairs.json");
    Json.STRICT.writeValue(file.toFile(), pairs);
    Path tools = installJudges();
    List<String> command =
        new ArrayList<>(
            List.of("node", JUDGES.resolve("same-meaning.mjs").toString(), file.toString()));
    Stream.of("", "venv/bin/python", "venv/bin/shfmt")
        .forEach(name -> command.add(tools.resolve(name).toString()));
    return Json.STRICT.readTree(Product.run(new ProcessBuilder(command)).assertExit(0).out());
  }

  private static synchronized Path installJudges() throws Exception {
    Path tools = Product.HOME.resolve("parsers");
    Npm.installOnce(
        tools,
        List.of(
            "typescript@5.9.3",
            "parse5@7.3.0",
            "postcss@8.5.6",
            "postcss-scss@4.0.9",
            "yaml@2.8.1"));
    if (!Files.exists(tools.resolve("venv/bin/shfmt"))) {
      Product.run(new ProcessBuilder("python3", "-m", "venv", tools.resolve("venv").toString()))
          .assertExit(0);
      Product.run(
              new ProcessBuilder(
                  tools.resolve("venv/bin/pip").toString(),
                  "install",
                  "sqlglot==30.41.0",
                  "shfmt-py==4.2.0"))
          .assertExit(0);
    }
    return tools;
  }
}
