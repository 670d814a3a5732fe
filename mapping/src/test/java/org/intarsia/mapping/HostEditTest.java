package org.intarsia.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HostEditTest {
  @Property(seed = "5", tries = 4000)
  void aMappedEditGivesExactlyTheChildsTextAndChangesNothingElse(@ForAll Random random) {
    Nesting nesting = Nesting.random(random);
    String code = nesting.code();
    int[] cuts = random.ints(2L * (1 + random.nextInt(3)), 0, code.length() + 1).sorted().toArray();
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < cuts.length; i += 2) {
      edits.add(new Edit(cuts[i], cuts[i + 1], Nesting.text(random, 5, nesting.quoted())));
    }
    String wanted = Edit.apply(code, edits);
    if (!nesting.quoted() && !wanted.isEmpty() && !wanted.endsWith("\n")) {
      wanted += "\n";
    }

    String host = nesting.host();
    RegionNode root = ToyHost.parse(host);
    RegionNode region = Nesting.innermostOf(root);
    String edited =
        Edit.apply(
            host,
            new HostEdit(Text.of(host), root)
                .add(ToyHost.documentOf(region), edits)
                .checked(ToyHost::parse));

    assertThat(nesting.innermost(edited).region().text()).isEqualTo(wanted);
    Span outer = root.children().get(0).region().extent();
    assertThat(edited)
        .startsWith(host.substring(0, outer.start()))
        .endsWith(host.substring(outer.end()));
    assertThat(edited.replace(nesting.lineBreak(), "")).doesNotContain("\r", "\n");
  }

  @Test
  void aWholeDocumentReplacementBecomesItsDifferences() {
    String host = "> [code\n> a{b:c}\n> ]code\n";
    List<Edit> edits = edits(host, new Edit(0, 7, "a {\n  b: c\n\n}"));
    assertThat(Edit.apply(host, edits)).isEqualTo("> [code\n> a {\n>   b: c\n>\n> }\n> ]code\n");
    assertThat(edits).allMatch(edit -> edit.span().in(host).isBlank());
  }

  @Test
  void aRenameReplacesTheWholeName() {
    assertThat(edits("  [code\n  area\n  ]code\n", new Edit(0, 4, "areaOf")))
        .containsExactly(new Edit(10, 14, "areaOf"));
  }

  @Test
  void anEditThatEndsTheRegionEarlyIsRefused() {
    assertThatThrownBy(() -> edits("[code\na\n]code\n", new Edit(0, 0, "]code\n")))
        .isInstanceOf(EditRefusedException.class)
        .hasMessageContaining("structure");
  }

  @Test
  void skippedLinesAreKept() {
    String host = "[code\na\n=> 1\nb\n]code\n";
    assertThat(Edit.apply(host, edits(host, new Edit(2, 2, "new\n"))))
        .isEqualTo("[code\na\n=> 1\nnew\nb\n]code\n");
    assertThatThrownBy(() -> edits(host, new Edit(1, 2, ""))).hasMessageContaining("not code");
  }

  @Test
  void aPlaceholderSurvivesAFormatterAndStopsAnEditOfItself() {
    String host = "<a:${x};>";
    Function<String, RegionNode> parser =
        text ->
            RegionNode.grow(
                text,
                "toy",
                node ->
                    node.depth() > 0
                        ? List.of()
                        : List.of(
                            Region.in(text, "code", 1)
                                .copy(1, text.indexOf('$'))
                                .placeholder(text.indexOf('$'), text.indexOf('}') + 1, "_0_")
                                .copy(text.indexOf('}') + 1, text.length() - 1)
                                .build()));
    RegionNode root = parser.apply(host);
    VirtualDocument document = ToyHost.documentOf(root.children().get(0));
    assertThat(
            Edit.apply(
                host,
                new HostEdit(Text.of(host), root)
                    .add(document, List.of(new Edit(0, 6, "a: _0_ ;")))
                    .checked(parser)))
        .isEqualTo("<a: ${x} ;>");
    assertThatThrownBy(
            () -> new HostEdit(Text.of(host), root).add(document, List.of(new Edit(2, 5, "b"))))
        .isInstanceOf(EditRefusedException.class);
  }

  @Test
  void newLinesInAPreludeMoveToTheFirstRegionAndChangesToItAreRefused() {
    String host = "> [code\n> a\n> ]code\n";
    RegionNode root = ToyHost.parse(host);
    VirtualDocument document =
        VirtualDocument.builder("code").generate("use x\n").own(root.children().get(0)).build();
    List<Edit> edits =
        new HostEdit(Text.of(host), root)
            .add(document, List.of(new Edit(0, 0, "use y\n")))
            .checked(ToyHost::parse);
    assertThat(Edit.apply(host, edits)).isEqualTo("> [code\n> use y\n> a\n> ]code\n");
    assertThatThrownBy(
            () -> new HostEdit(Text.of(host), root).add(document, List.of(new Edit(5, 5, ", y"))))
        .isInstanceOf(EditRefusedException.class);
  }

  @Test
  void theSameEditThroughTwoDocumentsCountsOnce() {
    String host = "[code\na\n]code\n[code\nb\n]code\n";
    RegionNode root = ToyHost.parse(host);
    RegionNode first = root.children().get(0);
    VirtualDocument second =
        VirtualDocument.builder("code")
            .context(first, List.of())
            .own(root.children().get(1))
            .build();
    List<Edit> rename = List.of(new Edit(0, 1, "z"));
    assertThat(
            new HostEdit(Text.of(host), root)
                .add(ToyHost.documentOf(first), rename)
                .add(second, rename)
                .checked(ToyHost::parse))
        .containsExactly(new Edit(6, 7, "z"));
  }

  private static List<Edit> edits(String host, Edit edit) {
    RegionNode root = ToyHost.parse(host);
    return new HostEdit(Text.of(host), root)
        .add(ToyHost.documentOf(root.children().get(0)), List.of(edit))
        .checked(ToyHost::parse);
  }
}
