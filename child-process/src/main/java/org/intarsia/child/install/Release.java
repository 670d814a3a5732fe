package org.intarsia.child.install;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.child.catalog.Recipe;

/** Downloads a release archive. Nothing is unpacked before its checksum is found right. */
final class Release {
  private static final long MAX_BYTES = 1L << 30;
  private static final int PROGRESS_STEP = 16 << 20;
  private static final int SILENCE_LIMIT_MS = 60_000;

  private final Recipe.Archive archive;
  private final Map<String, String> env;
  private final Consumer<String> progress;

  Release(Recipe.Archive archive, Map<String, String> env, Consumer<String> progress) {
    this.archive = archive;
    this.env = env;
    this.progress = progress;
  }

  /** Fills an empty folder, and returns the folder of the programs. */
  Path install(String program, Path folder) throws InstallException, IOException {
    progress.accept("Downloading " + archive.url());
    Path download = folder.resolve("download");
    String actual = download(download);
    if (!actual.equals(archive.sha256())) {
      throw new InstallException(
          "the download's SHA-256 is %s, not %s. Check `url` and `sha256` in the config."
              .formatted(actual, archive.sha256()));
    }
    Unpacker unpacker = new Unpacker(Files.createDirectory(folder.resolve("files")));
    Path bin = unpacker.inside(archive.bin());
    String fileName = File.separatorChar == '\\' ? program + ".exe" : program;
    unpacker.unpack(download, Path.of(archive.bin(), fileName).toString());
    Files.delete(download);
    // A zip that was made on Windows marks nothing as runnable.
    if (!bin.resolve(fileName).toFile().setExecutable(true)) {
      throw new InstallException(
          "the archive has no `"
              + Path.of(archive.bin(), fileName)
              + "`. Set `bin` to the folder that holds it.");
    }
    return bin;
  }

  /** Returns the SHA-256. */
  private String download(Path file) throws InstallException, IOException {
    MessageDigest digest = sha256();
    try (OutputStream out = Files.newOutputStream(file);
        InputStream in = new DigestInputStream(open(), digest)) {
      long size = 0;
      for (byte[] piece = in.readNBytes(PROGRESS_STEP);
          piece.length > 0;
          piece = in.readNBytes(PROGRESS_STEP)) {
        size += piece.length;
        if (size > MAX_BYTES) {
          throw new InstallException("the download is larger than the limit of 1 GB.");
        }
        out.write(piece);
        progress.accept("  " + Math.max(1, size >> 10) + " KB");
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private InputStream open() throws InstallException {
    try {
      Proxy proxy = proxy().orElse(null);
      URLConnection connection =
          proxy == null
              ? archive.url().toURL().openConnection()
              : archive.url().toURL().openConnection(proxy);
      connection.setConnectTimeout(SILENCE_LIMIT_MS);
      connection.setReadTimeout(SILENCE_LIMIT_MS);
      if (connection instanceof HttpURLConnection http && http.getResponseCode() != 200) {
        throw new InstallException(
            archive.url() + " answered with HTTP status " + http.getResponseCode() + ".");
      }
      return connection.getInputStream();
    } catch (IOException | IllegalArgumentException e) {
      throw new InstallException("cannot reach " + archive.url() + " (" + e + ").", e);
    }
  }

  /** Java overlooks the variables that other download tools follow. */
  private Optional<Proxy> proxy() {
    String host = requireNonNullElse(archive.url().getHost(), "");
    String address = variable(archive.url().getScheme() + "_proxy");
    boolean isExempt =
        Arrays.stream(("localhost,127.0.0.1,[::1]," + variable("no_proxy")).split("[,\\s]+"))
            .anyMatch(
                name ->
                    name.equals("*")
                        || ("." + host).endsWith(name.startsWith(".") ? name : "." + name));
    if (address.isBlank() || isExempt) {
      return Optional.empty();
    }
    URI proxy = URI.create(address.contains("://") ? address : "http://" + address);
    return Optional.of(
        new Proxy(
            Proxy.Type.HTTP,
            InetSocketAddress.createUnresolved(
                proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort())));
  }

  private String variable(String name) {
    return env.getOrDefault(name, env.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
