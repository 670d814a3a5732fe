package org.intarsia.server.core.shadow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.child.rpc.Transport;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.NameScrubber;
import org.intarsia.server.files.ProjectFiles;

/**
 * jdtls sees each block as a package of an Eclipse project in the cache, which links the user's
 * source folders and lists the jars that they need. Maven and Gradle never run, so nothing is built
 * in the user's tree.
 */
public final class JavaAdapter extends ShadowAdapter {
  private static final int OLDEST_JAVA = 21;
  private static final String[] BUILD_FILES = {
    "pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts"
  };

  /** The link to a block's file, and the package that stands for the block. */
  private static final Pattern OF_SHADOW =
      Pattern.compile(
          "Source: \\*\\[[^\\]]*+]\\([^)]*intarsia__[^)]*+\\)\\*|\\bintarsia__\\d++_\\d++\\.");

  /** What it last published about each document that it is being asked about. */
  private final Map<String, RawJson> published = new HashMap<>();

  private boolean isLoading = true;

  public JavaAdapter(ChildSpec spec, Invocation invocation) {
    super(spec, invocation, "java", ArrayUtils.add(BUILD_FILES, "libs.versions.toml"));
  }

  @Override
  Layout prepare(Launch found, Path folder) throws IOException {
    JavaRuntime java = JavaRuntime.atLeast(OLDEST_JAVA, JavaRuntime.installed(found, invocation));
    List<Path> above = Manifests.above(spec.root(), BUILD_FILES);
    List<Path> tops =
        above.isEmpty()
            ? Manifests.below(spec.root(), BUILD_FILES)
            : above.subList(above.size() - 1, above.size());
    List<Path> files = new ArrayList<>();
    for (Path top : tops.stream().map(Path::getParent).distinct().toList()) {
      files.addAll(ProjectFiles.in(top, (path, isFolder) -> isFolder && JavaCode.isAside(path)));
    }
    JavaLibraries libraries = JavaLibraries.of(files, invocation);
    JavaCode code = new JavaCode(files, libraries.missing().isEmpty());

    Path project = folder.resolve("project");
    FileUtils.deleteQuietly(project.toFile());
    Files.createDirectories(project.resolve("src"));
    writeProject(project, code.roots(), libraries.jars());
    // A workspace that was not closed in good order would be repaired first, or not open at all.
    FileUtils.deleteQuietly(folder.resolve("data").toFile());
    // Without this list jdtls would download it at each start.
    Files.deleteIfExists(folder.resolve("tooling/gradle/versions.json"));
    write(folder.resolve("tooling/gradle/versions.json"), "[]");
    return new Layout(
        new Launch(
                command(
                    found,
                    java,
                    folder,
                    ShadowCache.in(invocation.home()).shared("java-indexes").orElse(folder)),
                found.env())
            .with("JAVA_HOME", java.home().toString())
            .with("XDG_CACHE_HOME", folder.toString()),
        project,
        project.resolve("src"),
        code,
        libraries.missing().isEmpty()
            ? ""
            : "does not see %s, which is not downloaded. Build the project once, then run the command `intarsia.restart`."
                .formatted(libraries.missing().get(0)));
  }

  private static void writeProject(Path project, List<Path> roots, List<Path> jars)
      throws IOException {
    StringBuilder links = new StringBuilder();
    StringBuilder entries = new StringBuilder();
    for (int i = 0; i < roots.size(); i++) {
      links.append(
          "<link><name>source%d</name><type>2</type><location>%s</location></link>\n"
              .formatted(i, escaped(roots.get(i))));
      entries.append(
          "<classpathentry kind=\"src\" path=\"source%d\" excluding=\"module-info.java\"/>\n"
              .formatted(i));
    }
    jars.forEach(
        jar ->
            entries.append("<classpathentry kind=\"lib\" path=\"%s\"/>\n".formatted(escaped(jar))));
    write(
        project.resolve(".project"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <projectDescription><name>examples</name>
        <natures><nature>org.eclipse.jdt.core.javanature</nature></natures>
        <linkedResources>%s</linkedResources></projectDescription>
        """
            .formatted(links));
    write(
        project.resolve(".classpath"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <classpath><classpathentry kind="src" path="src"/><classpathentry kind="output" path="bin"/>
        <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
        %s</classpath>
        """
            .formatted(entries));
    write(
        project.resolve(".settings/org.eclipse.core.resources.prefs"),
        "encoding/<project>=UTF-8\n");
  }

  private static String escaped(Path path) {
    return StringUtils.replaceEach(
        FilenameUtils.separatorsToUnix(path.toString()),
        new String[] {"&", "<", "\""},
        new String[] {"&amp;", "&lt;", "&quot;"});
  }

  /** Its own launcher needs Python, so Java is started directly where its files can be found. */
  private static List<String> command(Launch found, JavaRuntime java, Path folder, Path indexes) {
    Path prefix = JavaRuntime.real(Path.of(found.command().get(0))).resolve("../..").normalize();
    Path jar =
        Stream.of("plugins", "libexec/plugins", "libexec/jdtls/plugins", "share/java/jdtls/plugins")
            .flatMap(each -> Manifests.entriesOf(prefix.resolve(each)))
            .filter(
                each ->
                    each.toFile()
                        .getName()
                        .matches("org\\.eclipse\\.equinox\\.launcher(?:_.*)?\\.jar"))
            .findFirst()
            .orElse(null);
    List<String> command = new ArrayList<>(found.command());
    if (jar != null && command.size() == 1) {
      String system = SystemUtils.IS_OS_WINDOWS ? "win" : SystemUtils.IS_OS_MAC ? "mac" : "linux";
      command =
          new ArrayList<>(
              List.of(
                  java.home().resolve("bin/java").toString(),
                  "-XX:+UseSerialGC",
                  "-XX:TieredStopAtLevel=1",
                  "-Declipse.application=org.eclipse.jdt.ls.core.id1",
                  "-Declipse.product=org.eclipse.jdt.ls.core.product",
                  "-Dosgi.bundles.defaultStartLevel=4",
                  "-Dosgi.checkConfiguration=true",
                  "-Dosgi.configuration.cascaded=true",
                  "-Dosgi.sharedConfiguration.area="
                      + jar.resolve("../../config_" + system).normalize(),
                  "-Dosgi.sharedConfiguration.area.readOnly=true",
                  "-Djdt.core.sharedIndexLocation=" + indexes,
                  "-Djdk.xml.maxGeneralEntitySizeLimit=0",
                  "-Djdk.xml.totalEntitySizeLimit=0",
                  "--add-modules=ALL-SYSTEM",
                  "--add-opens=java.base/java.util=ALL-UNNAMED",
                  "--add-opens=java.base/java.lang=ALL-UNNAMED",
                  "-jar",
                  jar.toString(),
                  "-configuration",
                  folder.resolve("configuration").toString()));
    }
    command.addAll(List.of("-data", folder.resolve("data").toString()));
    return command;
  }

  /** It imports its projects before it asks for settings. */
  @Override
  public JsonNode initializationOptions() {
    return Json.object("settings", spec.server().settings());
  }

  @Override
  public Transport around(Transport transport) {
    return new BlockFiles(transport, blocks());
  }

  @Override
  public boolean isLoading() {
    return isLoading;
  }

  /** It cannot be pulled, but this command publishes a document's diagnostics before it answers. */
  @Override
  public Cancellable diagnose(Child child, String uri, Depth depth, Consumer<Response> callback) {
    String name = Documents.nameOf(uri);
    ObjectNode params = Json.object().put("command", "java.project.refreshDiagnostics");
    params.putArray("arguments").add(place(uri)).add("thisFile").add(false);
    published.put(name, RawJson.MISSING);
    return child.request(
        "workspace/executeCommand",
        RawJson.of(params),
        response -> {
          RawJson items = Objects.requireNonNullElse(published.remove(name), RawJson.MISSING);
          callback.accept(
              response.error() != null
                  ? response
                  : items.isArray()
                      ? Response.of(Json.object("items", items.tree()))
                      : Response.failure(
                          RpcException.INTERNAL_ERROR, child.id() + " did not check a block."));
        });
  }

  @Override
  public boolean intercepts(Child child, Message message) {
    if (message.method().equals("textDocument/publishDiagnostics")) {
      published.replace(
          Documents.nameOf(message.params().get("uri").asString()),
          message.params().get("diagnostics"));
      return true;
    }
    isLoading &= !message.params().get("type").asString().equals("ServiceReady");
    return message.method().startsWith("language/");
  }

  @Override
  public RawJson answered(String method, RawJson result) {
    return method.equals("textDocument/hover") && NameScrubber.holdsMark(result)
        ? RawJson.spelled(OF_SHADOW.matcher(result.toString()).replaceAll(""))
        : result;
  }
}
