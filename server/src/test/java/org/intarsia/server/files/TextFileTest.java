package org.intarsia.server.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "# Café – “5 €”\r\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameTextAndTheSameBytesBack(String charset, boolean marked)
      throws IOException {
    byte[] saved = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset));
    TextFile file = TextFile.read(Files.write(folder.resolve("a.md"), saved));
    assertThat(file.text()).isEqualTo(TEXT);
    assertThat(file.encode(TEXT)).isEqualTo(saved);
  }

  @Test
  void bytesOfAnUnknownCodePageSurviveAndACharacterThatDoesNotFitIsRefused() throws IOException {
    byte[] saved = {'a', (byte) 0x81, (byte) 0xE9};
    TextFile file = TextFile.read(Files.write(folder.resolve("a.md"), saved));
    assertThat(file.encode(file.text())).isEqualTo(saved);
    assertThatThrownBy(() -> file.encode("😀")).isInstanceOf(CharacterCodingException.class);
  }

  @Test
  void whatCannotBeReadIsNamedWithItsCause() throws IOException {
    Path image =
        Files.write(
            folder.resolve("a.png"), HexFormat.of().parseHex("89504e470d0a1a0a0000000d49484452"));
    Path large = Files.write(folder.resolve("large.md"), new byte[(1 << 20) + 1]);
    assertThatThrownBy(() -> TextFile.read(image)).hasMessageContaining("a.png: It is binary");
    assertThatThrownBy(() -> TextFile.read(large, 1 << 20)).hasMessageContaining("limit of 1 MB");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("no")))
        .hasMessageContaining("no such file");
  }
}
