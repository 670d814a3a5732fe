package org.intarsia.parsers.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompiledProfileTest {
  /** A row is a language, a block, and the file that is made of it, with white space reduced. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '´',
      textBlock =
          """
      go → package a⏎func f() {} → package a func f() {}
      go → import "a"⏎x := 1 +⏎2⏎var y = x → package example import "a" func _() { x := 1 + 2 var y = x }
      go → f()⏎type T int⏎func (T) m() {}⏎func() {}() → package example func _() { f() } type T int func (T) m() {} func _() { func() {}() }
      rust → use a::b;⏎fn main() {} → use a::b; fn main() {}
      rust → #![no_std]⏎extern crate a;⏎use a::b;⏎b() → #![no_std] extern crate a; fn main() { use a::b; b() ;}
      rust → f().await?; → async fn main() -> core::result::Result<(), Box<dyn std::error::Error>> { f().await?; Ok(())}
      rust → f()?;⏎Ok::<(), E>(()) → fn main() -> core::result::Result<(), impl core::fmt::Debug> { f()?; Ok::<(), E>(()) }
      java → import a.B;⏎public class C {} → import a.B; public class C {}
      java → List<B> f() {}⏎B b = new B() {};⏎if (b) {} else {} → class Example { List<B> f() {} void example() throws Throwable { B b = new B() {}; if (b) {} else {} } }
      java → import a.B;⏎f(B.class) → import a.B; class Example { void example() throws Throwable { f(B.class) ; } }
      """)
  void aBlockIsMadeAWholeFile(String language, String block, String file) {
    String code = block.replace('⏎', '\n') + "\n";
    assertThat(Languages.profile(language).scan(code).framing().applyTo(code))
        .isEqualToNormalizingWhitespace(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '´',
      textBlock =
          """
      go → import (⏎"gopkg.in/yaml.v3"⏎t "a/tax"⏎)⏎import "a/go-chi/v5" → {yaml=import "gopkg.in/yaml.v3", t=import t "a/tax", chi=import "a/go-chi/v5"}
      rust → use a::{self, b::{C, D as E}, f::*}; use crate::G; → {C=use a::b::C;, E=use a::b::D as E;}
      java → import a.B; import static a.B.c; import d.*; → {B=import a.B;, c=import static a.B.c;}
      """)
  void eachImportedNameHasAStatementOfItsOwn(String language, String block, String imports) {
    CompiledProfile profile = (CompiledProfile) Languages.profile(language);
    assertThat(profile.imports(profile.tokens(block.replace('⏎', '\n')))).hasToString(imports);
  }

  @Test
  void aFragmentComesBackFromItsFrameWithoutTheIndentationButWithItsStrings() {
    FramedCode framed = FramedCode.of("go", "a:=`1\n\t2`\n").orElseThrow();
    String formatted = framed.text().replace("a:=", "\ta := ");

    assertThat(framed.unframe(formatted)).contains("a := `1\n\t2`\n");
    assertThat(framed.unframe("package example\n")).isEmpty();
  }
}
