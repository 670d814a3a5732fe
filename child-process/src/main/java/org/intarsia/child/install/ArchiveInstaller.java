package org.intarsia.child.install;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.SystemUtils;
import org.intarsia.child.catalog.Recipe;

/** Installs a server from a release archive, which is unpacked only if its checksum is right. */
record ArchiveInstaller(
    Recipe.Archive archive, Map<String, String> env, Consumer<String> progress) {
  private static final long MAX_BYTES = 1L << 30;
  private static final int PROGRESS_STEP = 16 << 20;
  private static final int SILENCE_LIMIT_MS = 60_000;

  /** Fills an empty folder, and returns the folder of the programs. */
  Path install(String program, Path folder) throws InstallException, IOException {
    progress.accept("Downloading " + archive.url());
    Path download = folder.resolve("download");
    download(download);
    String actual = new DigestUtils(DigestUtils.getSha256Digest()).digestAsHex(download.toFile());
    if (!actual.equals(archive.sha256())) {
      throw new InstallException(
          "the download's SHA-256 is %s, not %s. Check `url` and `sha256` in the config."
              .formatted(actual, archive.sha256()));
    }
    Unpacker unpacker = new Unpacker(Files.createDirectory(folder.resolve("files")));
    Path bin = unpacker.inside(archive.bin());
    String fileName = SystemUtils.IS_OS_WINDOWS ? program + ".exe" : program;
    String entry = Path.of(archive.bin(), fileName).toString();
    unpacker.unpack(download, entry);
    Files.delete(download);
    // A zip that was made on Windows marks nothing as runnable.
    if (!bin.resolve(fileName).toFile().setExecutable(true)
        && !(SystemUtils.IS_OS_WINDOWS && Files.exists(bin.resolve(program + ".bat")))) {
      throw new InstallException(
          "the archive has no `" + entry + "`. Set `bin` to the folder that holds it.");
    }
    return bin;
  }

  private void download(Path file) throws InstallException, IOException {
    try (OutputStream out = Files.newOutputStream(file);
        InputStream in = open()) {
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
  }

  private InputStream open() throws InstallException {
    try {
      Proxy proxy = proxy().orElse(null);
      URL url = archive.url().toURL();
      URLConnection connection = proxy == null ? url.openConnection() : url.openConnection(proxy);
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

  /** The proxy named by {@code https_proxy} or {@code http_proxy}, which Java ignores. */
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
    int port = proxy.getPort() < 0 ? 80 : proxy.getPort();
    return Optional.of(
        new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.getHost(), port)));
  }

  private String variable(String name) {
    return env.getOrDefault(name, env.getOrDefault(name.toUpperCase(Locale.ROOT), ""));
  }
}
