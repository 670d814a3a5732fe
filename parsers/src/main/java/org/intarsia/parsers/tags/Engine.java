package org.intarsia.parsers.tags;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A family of template engines, by the marks that its tags start with. */
public enum Engine {
  /** Jinja, Django, Nunjucks, Twig, Liquid, Handlebars and Go's templates. */
  BRACES("\\{[{%#]"),
  ERB("<%(?!%)"),
  PHP("<\\?(?:(?i:php)\\b|=)"),
  BLADE("(?<!@)\\{\\{(?:--)?|\\{!!|<\\?(?:php\\b|=)|(?<![\\w@])@[a-z]\\w*+"),
  /** For a file whose name does not tell. */
  ANY("\\{[{%#]|<%(?!%)|<\\?(?:php\\b|=)");

  private final Pattern opener;

  Engine(String opener) {
    this.opener = Pattern.compile(opener);
  }

  Matcher openersIn(String text) {
    return opener.matcher(text);
  }
}
