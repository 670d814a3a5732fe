package org.intarsia.child.install;

import static java.util.Objects.requireNonNull;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.IOUtils;

/** Unpacks a zip, a tar or a lone program, the last two perhaps gzipped, into one empty folder. */
final class Unpacker {
  private static final long MAX_BYTES = 4L << 30;
  private static final int HEADER_BYTES = 512;
  private static final int OWNER_RUNS = 0b001_000_000;

  private final Path folder;

  /** The symbolic links are made last, so that no file can be written through one. */
  private final Map<Path, String> links = new LinkedHashMap<>();

  private long written;

  Unpacker(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** Tells the kind of archive from its content. A lone program is saved under the given name. */
  void unpack(Path archive, String nameOfLoneProgram) throws InstallException, IOException {
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(archive));
        InputStream in =
            GzipCompressorInputStream.matches(peek(raw), HEADER_BYTES)
                ? new BufferedInputStream(new GZIPInputStream(raw))
                : raw) {
      byte[] header = peek(in);
      if (ZipArchiveInputStream.matches(header, HEADER_BYTES)) {
        unzip(archive);
      } else if (TarArchiveInputStream.matches(header, HEADER_BYTES)) {
        untar(new TarArchiveInputStream(in));
      } else if (isOtherCompression(header)) {
        throw new InstallException(
            "the download is packed with xz, bzip2 or zstd. Use a zip or tar.gz.");
      } else {
        write(inside(nameOfLoneProgram), in, OWNER_RUNS);
      }
    }
    makeLinks();
  }

  /** The place of an entry, which must not be outside the folder. */
  Path inside(String name) throws InstallException {
    try {
      Path path = folder.resolve(name.replace('\\', '/')).normalize();
      if (path.startsWith(folder)) {
        return path;
      }
    } catch (InvalidPathException e) {
      throw new InstallException("the archive holds a name that this system does not allow.", e);
    }
    throw escapes(name);
  }

  private void unzip(Path archive) throws InstallException, IOException {
    try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Path path = inside(entry.getName());
        if (entry.isUnixSymlink()) {
          links.put(path, zip.getUnixSymlink(entry));
        } else if (entry.isDirectory()) {
          Files.createDirectories(path);
        } else {
          try (InputStream content = zip.getInputStream(entry)) {
            // A conda package is a zip that holds its files in this one.
            if (entry.getName().matches("pkg-[^/]*\\.tar\\.zst")) {
              untar(new TarArchiveInputStream(new ZstdInputStream(content)));
            } else {
              write(path, content, entry.getUnixMode());
            }
          }
        }
      }
    }
  }

  private void untar(TarArchiveInputStream tar) throws InstallException, IOException {
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      Path path = inside(entry.getName());
      if (entry.isSymbolicLink()) {
        links.put(path, entry.getLinkName());
      } else if (entry.isLink()) {
        try (InputStream content = Files.newInputStream(inside(entry.getLinkName()))) {
          write(path, content, entry.getMode());
        }
      } else if (entry.isDirectory()) {
        Files.createDirectories(path);
      } else {
        write(path, tar, entry.getMode());
      }
    }
  }

  private void write(Path file, InputStream content, int mode)
      throws InstallException, IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    try (OutputStream out = Files.newOutputStream(file)) {
      written += IOUtils.copyLarge(content, out, 0, MAX_BYTES - written + 1);
    }
    if (written > MAX_BYTES) {
      throw new InstallException("the archive unpacks to more than the limit of 4 GB.");
    }
    if ((mode & OWNER_RUNS) != 0) {
      file.toFile().setExecutable(true, false);
    }
  }

  /** Links can lead out through one another, so each is judged by where it really ends. */
  private void makeLinks() throws InstallException, IOException {
    for (Path link : links.keySet()) {
      Files.createDirectories(requireNonNull(link.getParent()));
    }
    for (Map.Entry<Path, String> link : links.entrySet()) {
      if (Files.exists(link.getKey())) {
        throw escapes(folder.relativize(link.getKey()).toString());
      }
      Files.createSymbolicLink(link.getKey(), Path.of(link.getValue()));
    }
    for (Path link : links.keySet()) {
      if (!Files.exists(link)) {
        Files.delete(link);
      } else if (!link.toRealPath().startsWith(folder.toRealPath())) {
        throw escapes(folder.relativize(link).toString());
      }
    }
  }

  private static InstallException escapes(String name) {
    return new InstallException(
        "the archive is refused, because `" + name + "` could lead out of its folder.");
  }

  private static boolean isOtherCompression(byte[] header) {
    String start = HexFormat.of().formatHex(header, 0, 4);
    return Stream.of("fd377a58", "425a68", "28b52ffd").anyMatch(start::startsWith);
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(HEADER_BYTES);
    byte[] header = Arrays.copyOf(in.readNBytes(HEADER_BYTES), HEADER_BYTES);
    in.reset();
    return header;
  }
}
