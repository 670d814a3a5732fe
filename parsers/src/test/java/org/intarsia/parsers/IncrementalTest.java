package org.intarsia.parsers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.HostEdit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.RegionNode;
import org.intarsia.mapping.Span;
import org.intarsia.mapping.Text;
import org.intarsia.mapping.VirtualDocument;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Reading;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.markdown.MarkdownHandler;
import org.intarsia.parsers.scope.DocumentPlanner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After any edits, a file has the regions, documents and maps that opening its text gives. */
class IncrementalTest {
  private static final int ROUNDS = Integer.getInteger("incremental.rounds", 16);
  private static final int EDITS = 25;
  private static final Languages LANGUAGES = Languages.builtIn();
  private static final RegionParser PARSER =
      new RegionParser(LANGUAGES, RegionParser.builtInHandlers());

  private static final List<String> MARKDOWN =
      pieces(
          """
          # h⏎|## $x$⏎|```js⏎let a = b⏎```⏎|⏎|⏎|text⏎|```|```⏎|~~~⏎|```js⏎|```py⏎|```ts ignore⏎
          ```json title=a.json⏎|```sh⏎$ a=1⏎out⏎```⏎|~~~css⏎a{}⏎~~~⏎|````md⏎# h⏎```js⏎a⏎```⏎````⏎
          ```{code-cell}⏎a⏎```⏎|:::{code} js⏎|:::⏎|> |- |1. |    |\t|!!! note⏎|===⏎|---⏎|+++⏎
          ---⏎kernelspec:⏎  language: py⏎---⏎|k: v⏎|$|$$|$$⏎|$$⏎⏎# h $$⏎|$\\a|<a {|}|>|$ <b {⏎
          <div style="a:b">⏎|<script>⏎|</script>⏎|<!--|-->|<!-- intarsia-ignore -->⏎
          {/* intarsia-ignore */}⏎|import a from 'a'⏎|export const b = {⏎|[r]: /u⏎|css`a:${b}`
          `{py} a`|`{python} a`|{eval}`a`|<A b={a}>|</A>|{b}
          \r|\r⏎|\uFEFF|😀|a\
          """);
  private static final List<String> MARKUP =
      pieces(
          """
          <script>⏎let a = b⏎</script>⏎|<style>a{}</style>⏎|<p style="a:b" onclick="a()">⏎|<p>⏎
          </p>⏎|<script>|</script>|<style>|</style>|<svg>|</svg>|<template>|</template>⏎|<textarea>
          <plaintext>|<!--|-->|<![CDATA[|]]>|<?|<|>|/>|"|'|=|{|}|`|{{ a }}|&#13;|---⏎|⏎|⏎|  |\r
          let b⏎|css`a:${b}`|a\
          """);
  private static final List<String> CODE =
      pieces(
          """
          a|b|c|x| |⏎|⏎|const a = b⏎|let b = c⏎|function c() {}⏎|var d⏎|import { a } from 'a'⏎
          a = b⏎|def c(): pass⏎|from __future__ import annotations⏎|from a import *⏎|raise a⏎
          throw a⏎|exit⏎|b=$a⏎|source a⏎|%time⏎|%time a⏎|import b⏎|int a;⏎|#include <a>⏎|#!|(|)|{|}|"|...|return⏎
          css`a:${b}`⏎|/* a long comment that takes up some of the room for context */⏎\
          """);

  private static List<String> pieces(String all) {
    return Stream.of(all.split("[|\n]", -1)).map(piece -> piece.replace('⏎', '\n')).toList();
  }

  /** A file under edit, beside which each of its texts is opened anew. */
  private static final class Session {
    private final String path;
    private final String language;
    private final DocumentPlanner planner = new DocumentPlanner(LANGUAGES);
    private Text text;
    private ParsedFile parsed;
    private List<VirtualDocument> documents;

    Session(String path, String content) {
      this.path = path;
      language = PARSER.languageOfFile(path).orElseThrow();
      text = Text.of(content);
      parsed = PARSER.parseFile(content, language, path);
      documents = planner.plan(parsed.root());
    }

    void edit(Edit edit) {
      Text before = text;
      text = text.with(edit);
      parsed = PARSER.reparse(parsed, text.since(before), text.content());
      documents = planner.plan(parsed.root());
      assertThat(describe())
          .as(() -> edit + " of\n" + before.content())
          .isEqualTo(new Session(path, text.content()).describe());
    }

    private List<Object> describe() {
      List<Object> facts = new ArrayList<>();
      for (RegionNode node : parsed.root().descendants()) {
        Region region = node.region();
        facts.add(
            List.of(
                node.depth(),
                region.language(),
                region.text(),
                region.extent(),
                region.placeholders(),
                region.scope(),
                region.fileName(),
                region.role(),
                Stream.of(Feature.values()).map(region::allows).toList(),
                node.hostSpan()));
        for (int at = 0; at <= region.text().length(); at++) {
          facts.add(region.map().toSource(at, Feature.NAVIGATION));
        }
      }
      for (VirtualDocument document : documents) {
        Text shown = document.text();
        facts.add(List.of(document.language(), shown.content(), shown.lineCount()));
        facts.add(writtenBack(document));
        for (VirtualDocument.Part part : document.parts()) {
          assertThat(part.node().nodeAt(0)).isSameAs(parsed.root());
          facts.add(List.of(part.node().index(), part.own(), part.span()));
        }
        for (int at = 0; at <= shown.length(); at += 3) {
          Optional<Span> place = document.toHost(Span.at(at), Feature.NAVIGATION);
          facts.add(
              List.of(
                  place,
                  shown.lineAt(at),
                  place.flatMap(span -> document.toVirtual(span, Feature.DIAGNOSTICS))));
        }
      }
      return facts;
    }

    /** What becomes of a line that a server adds, with the prefixes and escapes of each level. */
    private Object writtenBack(VirtualDocument document) {
      Span last = document.parts().get(document.parts().size() - 1).span();
      try {
        return new HostEdit(text, parsed.root())
            .addWhole(document, new Edit(Span.at(last.start()), "\"&\n"))
            .unchecked();
      } catch (EditRefusedException refused) {
        return refused.toString();
      }
    }
  }

  private static String some(List<String> pieces, int count, Random random) {
    StringBuilder text = new StringBuilder();
    random.ints(count, 0, pieces.size()).forEach(index -> text.append(pieces.get(index)));
    return text.toString();
  }

  private static Edit editIn(Span span, List<String> pieces, Random random) {
    int start = span.start() + random.nextInt(span.length() + 1);
    int removed = random.nextBoolean() ? 0 : random.nextInt(random.nextInt(8) == 0 ? 40 : 4);
    return new Edit(
        start, Math.min(span.end(), start + removed), some(pieces, random.nextInt(3), random));
  }

  private static void editAnywhere(Session session, List<String> pieces, Random random) {
    for (int i = 0; i < EDITS; i++) {
      Edit edit = editIn(new Span(0, session.text.length()), pieces, random);
      int line = session.text.lineStart(session.text.lineAt(edit.start()));
      session.edit(random.nextInt(3) > 0 ? edit : new Edit(line, edit.end(), edit.text()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.md", "a.mdx", "a.sveltex", "a.html", "a.svelte"})
  void editsOfTheHostsOwnSyntaxAreFollowed(String path) {
    List<String> pieces = path.matches("a.(html|svelte)") ? MARKUP : MARKDOWN;
    Random random = new Random(7);
    for (int round = 0; round < (path.startsWith("a.md") ? 3 : 1) * ROUNDS; round++) {
      // The first pieces are whole, so they make seams for the others to break.
      String text =
          Stream.generate(() -> some(pieces.subList(0, 4), 2, random) + some(pieces, 2, random))
              .limit(8)
              .collect(Collectors.joining(round % 2 == 0 ? "\n" : ""));
      editAnywhere(
          new Session(path, round % 5 == 0 ? text.replace("\n", "\r\n") : text), pieces, random);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ts", "python", "sh", "c", "lua"})
  void declarationsThatComeAndGoAreFollowed(String label) {
    Random random = new Random(7);
    for (int round = 0; round < ROUNDS / 4; round++) {
      String text =
          Stream.generate(() -> "```" + label + "\n" + some(CODE, 3, random) + "\n```\n")
              .limit(round % 4 == 3 && label.equals("ts") ? 70 : 6)
              .collect(Collectors.joining());
      Session session = new Session("a.md", text);
      for (int i = 0; i < EDITS && !session.parsed.root().isLeaf(); i++) {
        List<RegionNode> blocks = session.parsed.root().children();
        Span block = blocks.get(random.nextInt(blocks.size())).hostSpan();
        Span beforeLastBreak = new Span(block.start(), block.clamp(block.end() - 1));
        session.edit(editIn(beforeLastBreak, CODE, random));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "guide.md",
        "math.md",
        "page.mdx",
        "page.sveltex",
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
  void editsOfTheSamplesAreFollowed(String name) throws IOException {
    String sample;
    try (InputStream in = IncrementalTest.class.getResourceAsStream("/samples/" + name)) {
      sample = new String(in.readAllBytes(), UTF_8);
    }
    Random random = new Random(7);
    for (int round = 0; round < ROUNDS / 8; round++) {
      editAnywhere(new Session(name, sample), List.of(sample.split("(?<=\\W)", -1)), random);
    }
  }

  @Test
  void mathThatASpentSearchHidIsFoundOnceTheCauseIsGone() {
    String openers = "$a " + "\\text{".repeat(2000);
    Session session = new Session("a.md", openers + "\n\n# One\n\n# Two\n\n$x$\n");
    assertThat(session.documents).noneMatch(each -> each.text().content().equals("x"));

    session.edit(new Edit(0, openers.length(), ""));

    assertThat(session.documents).extracting(each -> each.text().content()).containsExactly("x");
  }

  @Test
  void aKeystrokeReadsOneSectionAndChangesOneDocument() {
    List<Span> asked = new ArrayList<>();
    MarkdownHandler markdown = new MarkdownHandler();
    RegionHandler watched =
        new RegionHandler() {
          @Override
          public Set<String> languages() {
            return markdown.languages();
          }

          @Override
          public List<Region> regions(Host host) {
            return markdown.regions(host);
          }

          @Override
          public Reading read(Host host, Span stretch) {
            asked.add(stretch);
            return markdown.read(host, stretch);
          }
        };
    RegionParser parser = new RegionParser(LANGUAGES, List.of(watched));
    String section = "Text\n```ts\nconst a = 1\n```\n";
    Text text = Text.of(section.repeat(3));
    DocumentPlanner planner = new DocumentPlanner(LANGUAGES);
    ParsedFile parsed = parser.parseFile(text.content(), "markdown", "a.md");
    List<VirtualDocument> before = planner.plan(parsed.root());
    asked.clear();

    Edit edit = new Edit(Span.at(section.length() + section.indexOf('1')), "2");
    List<VirtualDocument> after =
        planner.plan(parser.reparse(parsed, edit, text.with(edit).content()).root());

    assertThat(asked).containsExactly(new Span(section.length(), 2 * section.length() + 1));
    assertThat(after.get(0).text()).isSameAs(before.get(0).text());
    assertThat(after.get(1).text().since(before.get(1).text())).isEqualTo(new Edit(10, 10, "2"));
    assertThat(after.get(2).text()).isSameAs(before.get(2).text());
  }
}
