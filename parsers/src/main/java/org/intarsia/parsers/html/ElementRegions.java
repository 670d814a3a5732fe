package org.intarsia.parsers.html;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.html.Element.Attribute;
import org.intarsia.parsers.tags.Engine;
import org.intarsia.parsers.tags.Rendering;

/** Makes regions of the code in the elements and attributes of one text. */
record ElementRegions(
    Host host,
    String text,
    Dialect dialect,
    Engine engine,
    List<String> loaded,
    List<Region> regions) {
  private static final Pattern SCRIPT_TYPE =
      Pattern.compile(
          "|module|(?:text|application)/(?:x-)?(?:javascript(?:1\\.\\d)?|ecmascript|jscript|livescript)");
  private static final Pattern EVENT = Pattern.compile("on(?!line$)[a-z]{3,}");

  /** The marks of a server's template language, which makes the code only when it runs. */
  private static final Pattern TEMPLATE_TAG =
      Pattern.compile("(?<!=)\\{\\{|=\\{\\{ ?[\\w.]++ ?[|}]|\\{%|<%|<\\?(?:php|=)");

  private static final String CDATA_OPEN = "<![CDATA[";

  void add(Element element) {
    if (!dialect.isComponent()) {
      element.attributes().forEach((name, value) -> addAttribute(name, value, element.isForeign()));
    }
    Span content = element.content();
    boolean hasSource = element.attributes().containsKey("src");
    if (content == null || element.isNested() || (hasSource && content.in(text).isBlank())) {
      return;
    }
    String language = languageOf(element);
    if (!language.isEmpty()) {
      Region.Builder region =
          content(element, content, language).scope(scopeOf(element)).loading(loaded);
      if (!dialect.isComponent()
          && isTemplate(content)
          && Rendering.mask(region, language, engine)) {
        region.frozen();
      }
      regions.add(region.build());
    }
  }

  private void addAttribute(String name, Attribute value, boolean isForeign) {
    boolean isStyle = name.equals("style");
    if (!isStyle && !(name.startsWith("on") && EVENT.matcher(name).matches())) {
      return;
    }
    Span span = value.span();
    boolean unquoted = value.quote().isEmpty();
    if (unquoted && (span.isEmpty() || text.startsWith("{", span.start()) || isTemplate(span))) {
      return;
    }
    String special = unquoted ? " \t\f\"'<>=`" : value.quote() + (isForeign ? "<" : "");
    Region.Builder region =
        CharacterReferences.decoded(text, span)
            .asInline(isStyle ? "css" : "javascript", "")
            .escapedBy(CharacterReferences.escaping("&" + special))
            .delimitedBy(unquoted ? "\n{" : "{")
            .without(Feature.FORMATTING);
    if (isTemplate(span)) {
      Rendering.mask(region, isStyle ? "css" : "javascript", engine);
    }
    if (isStyle) {
      // The parser takes an empty declaration only after another.
      region
          .wrappedIn(region.text().stripLeading().startsWith(";") ? "x{--x:0" : "x{", "}")
          .scope(Scope.ISOLATED)
          .ignoringDiagnostics(Set.of("emptyRules"));
    } else {
      region.wrappedIn("(function (event) {", "\n})").scope(Scope.SHARED).loading(loaded);
    }
    regions.add(region.build());
  }

  private Region.Builder content(Element element, Span content, String language) {
    String written = element.isForeign() ? content.in(text) : "";
    int cdata = written.indexOf(CDATA_OPEN);
    if (cdata >= 0) {
      int close = written.indexOf("]]>", cdata);
      int end = close < 0 ? content.end() : content.start() + close;
      return new Excerpt(text, content.start() + cdata + CDATA_OPEN.length(), end)
          .asBlockOrInline(language)
          .delimitedBy("<>");
    }
    if (element.isForeign()) {
      return CharacterReferences.decoded(text, content)
          .asBlockOrInline(language)
          .escapedBy(CharacterReferences.escaping("&<"));
    }
    return new Excerpt(text, content.start(), content.end())
        .asBlockOrInline(language)
        .delimitedBy("<");
  }

  /** Empty, if the element holds no code. */
  private String languageOf(Element element) {
    String lang = element.keyword("lang", text);
    String type = element.keyword("type", text).split(";", -1)[0].strip();
    // In plain HTML, the attribute may also name a human language.
    Optional<String> byLang =
        lang.isEmpty()
            ? Optional.empty()
            : dialect.isComponent()
                ? Optional.of(host.languageOf(lang))
                : host.knownLanguage(lang).filter(id -> id.contains("script") || id.endsWith("ss"));
    return switch (element.name()) {
      case "script" -> byLang.orElseGet(() -> scriptLanguage(element, type));
      case "style" -> byLang.orElseGet(() -> type.isEmpty() ? "css" : subtype(type));
      default ->
          dialect == Dialect.VUE ? byLang.orElse(element.name().equals("i18n") ? "json" : "") : "";
    };
  }

  private String scriptLanguage(Element element, String type) {
    if (SCRIPT_TYPE.matcher(type).matches()) {
      // Astro compiles the scripts that have no attribute.
      return dialect == Dialect.ASTRO && element.attributes().isEmpty()
          ? "typescript"
          : "javascript";
    }
    return switch (type) {
      case "importmap", "speculationrules" -> "json";
      case "text/babel" -> "javascriptreact";
      case "py", "mpy" -> "python";
      case "text/html", "text/xml", "text/x-template" -> "";
      default -> type.endsWith("+json") ? "json" : subtype(type);
    };
  }

  private String subtype(String mediaType) {
    String subtype = mediaType.substring(mediaType.indexOf('/') + 1);
    return host.knownLanguage(subtype.startsWith("x-") ? subtype.substring(2) : subtype).orElse("");
  }

  private Scope scopeOf(Element element) {
    if (!element.name().equals("script") || dialect == Dialect.ASTRO) {
      return Scope.ISOLATED;
    }
    return element.keyword("type", text).equals("module") ? Scope.ISOLATED : Scope.DEFAULT;
  }

  private boolean isTemplate(Span span) {
    String code = span.in(text);
    // A private field can follow a brace too, but no `#}` then ends it.
    int comment = code.indexOf("{#");
    return engine != Engine.ANY
        || (comment >= 0 && code.indexOf("#}", comment + 2) >= 0)
        || ((code.contains("{{") || code.contains("%") || code.contains("<?"))
            && TEMPLATE_TAG.matcher(code).find());
  }
}
