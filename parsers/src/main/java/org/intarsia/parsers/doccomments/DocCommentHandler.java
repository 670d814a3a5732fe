package org.intarsia.parsers.doccomments;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.Omission;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.blocks.Page;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Tokens;

/**
 * Finds the examples in docstrings, JSDoc and TSDoc, rustdoc and Javadoc. Those of one comment
 * share a scope.
 *
 * @param formats whether they are formatted
 */
public record DocCommentHandler(boolean formats) implements RegionHandler {
  /** A quick look that spares most files the lexer. */
  private static final List<String> SIGNS = List.of("```", "~~~", "@example", "{@snippet", "<pre>");

  @Override
  public RegionHandler configuredBy(Settings handlers) {
    return new DocCommentHandler(handlers.get("doc-comments").get("format").flag(false));
  }

  @Override
  public Set<String> languages() {
    return Tokens.setOf("python javascript javascriptreact typescript typescriptreact rust java");
  }

  @Override
  public List<Region> regions(Host host) {
    return Span.withoutOverlaps(
        pagesOf(host).stream().flatMap(page -> page.reading().regions().stream()).toList(),
        Region::extent);
  }

  @Override
  public List<Omission> omissions(Host host) {
    return pagesOf(host).stream().flatMap(page -> page.omissions().stream()).toList();
  }

  private List<Page> pagesOf(Host host) {
    String text = host.text();
    boolean isPython = host.language().equals("python");
    if (SIGNS.stream().noneMatch(text::contains) && !(isPython && Docstrings.mayHoldCode(text))) {
      return List.of();
    }
    Tokens tokens = Languages.profile(host.language()).tokens(text);
    ModuleImports module = new ModuleImports(host, tokens);
    List<Page> pages = new ArrayList<>();
    for (Comment comment : isPython ? Docstrings.in(tokens) : Comment.in(tokens, host.language())) {
      Scope scope = new Scope.Named("comment " + pages.size());
      Page page =
          new Page(
              host,
              comment.span(),
              region -> {
                region.importing(module.importsFor(region, comment)).delimitedBy("`~*/@{}\\\"'\n");
                region.scope(
                    Languages.profile(region.language()).has(Profile.Trait.SHARED)
                        ? scope
                        : Scope.ISOLATED);
                if (comment.hasEscapes()) {
                  // Escapes are not decoded, so this makes an edit that adds one differ, and be
                  // refused.
                  region.escapedBy(plain -> plain.replace("\\", "\\\\"));
                }
                if (!formats) {
                  region.frozen();
                }
              });
      Examples examples = new Examples(host, page);
      switch (host.language()) {
        case "python" -> Docstrings.read(comment, examples);
        case "rust" -> examples.addFences(comment.lines(), "rust");
        case "java" -> Javadoc.read(comment, examples);
        default -> JsDoc.read(comment, examples);
      }
      if (!page.reading().regions().isEmpty() || !page.omissions().isEmpty()) {
        pages.add(page);
      }
    }
    return pages;
  }
}
