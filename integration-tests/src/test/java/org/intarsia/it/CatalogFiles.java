package org.intarsia.it;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Reads the files of the catalog from the checkout, without the product's code. */
final class CatalogFiles {
  private static final String FOLDER =
      "child-process/src/main/resources/org/intarsia/child/catalog/servers";

  private CatalogFiles() {}

  static Map<String, JsonNode> byId() {
    JsonMapper mapper = JsonMapper.builder().enable(JsonReadFeature.ALLOW_JAVA_COMMENTS).build();
    Map<String, JsonNode> servers = new TreeMap<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Product.CHECKOUT.resolve(FOLDER), "*.jsonc")) {
      for (Path file : files) {
        String id = file.getFileName().toString().replace(".jsonc", "");
        servers.put(id, mapper.readTree(file.toFile()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return servers;
  }
}
