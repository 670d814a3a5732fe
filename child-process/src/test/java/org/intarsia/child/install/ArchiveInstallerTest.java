package org.intarsia.child.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.intarsia.child.catalog.RecipeReader;
import org.intarsia.child.catalog.ServerEntry;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.discovery.Discovery;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveInstallerTest {
  private static final byte[] CONTENT = "#!/bin/sh\n".getBytes(UTF_8);

  @TempDir Path home;
  private HttpServer http;

  @BeforeEach
  void listen() throws IOException {
    http = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    http.start();
  }

  @AfterEach
  void stop() {
    http.stop(0);
  }

  @Test
  void aTarIsUnpackedWithItsLinks() throws Exception {
    assertThat(install(tarGz("./app/lib/real", "./app/bin/tool -> ../lib/real"), "app/bin"))
        .hasBinaryContent(CONTENT);
  }

  @Test
  void aZipWithoutModesGivesARunnableProgram() throws Exception {
    assertThat(install(zip("app\\tool"), "app")).isExecutable().hasBinaryContent(CONTENT);
  }

  @Test
  void aLoneGzippedProgramGetsItsName() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(CONTENT);
    }
    assertThat(install(bytes.toByteArray(), "")).isExecutable().hasBinaryContent(CONTENT);
  }

  @Test
  void aWrongChecksumInstallsNothing() throws Exception {
    serve(zip("tool"));
    assertThatThrownBy(() -> install("0".repeat(64), "")).hasMessageContaining("SHA-256 is");
    assertThat(filesLeft()).containsExactly("installed.json.lock");
  }

  @Test
  void aMissingDownloadNamesItsStatusButNotItsToken() {
    assertThatThrownBy(() -> install("0".repeat(64), ""))
        .hasMessageContaining("status 404")
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void aWrongBinFolderIsNamed() {
    assertThatThrownBy(() -> install(zip("app/tool"), "")).hasMessageContaining("Set `bin`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../../out",
        "a/../../../out",
        "HOME/out",
        "up -> ../..",
        "up -> HOME",
        "up -> ../..,up/out",
        "a/b -> ..,c -> a/b/.."
      })
  void noEntryOfATarLeadsOutOfItsFolder(String entries) throws Exception {
    byte[] archive = tarGz(("tool," + entries.replace("HOME", home.toString())).split(","));
    assertThatThrownBy(() -> install(archive, "")).hasMessageContaining("lead out of its folder");
    assertThat(filesLeft()).containsExactly("installed.json.lock");
  }

  @Test
  void noEntryOfAZipLeadsOutOfItsFolder() throws Exception {
    assertThatThrownBy(() -> install(zip("..\\..\\out"), ""))
        .hasMessageContaining("lead out of its folder");
    assertThat(filesLeft()).containsExactly("installed.json.lock");
  }

  private void serve(byte[] archive) {
    http.createContext(
        "/release",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive);
          }
        });
  }

  private Path install(byte[] archive, String bin) throws Exception {
    serve(archive);
    return install(
        HexFormat.of()
            .withUpperCase()
            .formatHex(MessageDigest.getInstance("SHA-256").digest(archive)),
        bin);
  }

  private Path install(String sha256, String bin) throws InstallException {
    ObjectNode entry = JsonNodeFactory.instance.objectNode();
    entry.putArray("command").add("tool");
    entry
        .withObject("/install/archive/" + RecipeReader.platform())
        .put("url", "http://127.0.0.1:" + http.getAddress().getPort() + "/release?key=s3cret")
        .put("sha256", sha256)
        .put("bin", bin);
    ServerSpec server = ServerEntry.toSpec("mine", entry);
    new Installer(home, Map.of())
        .install(server, line -> assertThat(line).doesNotContain("s3cret"));
    return Path.of(
        new Discovery(home, Map.of()).locate(server, home, false).orElseThrow().command().get(0));
  }

  private List<String> filesLeft() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()).toList();
    }
  }

  /** An entry is a file's name, or {@code link -> target}. */
  private static byte[] tarGz(String... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      for (String each : entries) {
        String[] parts = each.split(" -> ");
        boolean isLink = parts.length > 1;
        var entry =
            new TarArchiveEntry(
                parts[0], isLink ? TarConstants.LF_SYMLINK : TarConstants.LF_NORMAL, true);
        entry.setLinkName(isLink ? parts[1] : "");
        entry.setSize(isLink ? 0 : CONTENT.length);
        tar.putArchiveEntry(entry);
        tar.write(CONTENT, 0, (int) entry.getSize());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(CONTENT);
    }
    return bytes.toByteArray();
  }
}
