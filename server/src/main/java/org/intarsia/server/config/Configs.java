package org.intarsia.server.config;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.intarsia.child.discovery.Ancestors;
import org.intarsia.child.json.Json;
import org.intarsia.server.config.jars.HandlerJars;
import org.intarsia.server.config.project.ProjectSettings;
import org.jspecify.annotations.Nullable;

/**
 * The config of every folder of a session. Later wins, key by key: built-in, the user's file, the
 * nearest {@code intarsia.toml}, {@code --config}, initialization options, the editor's settings.
 *
 * <p>It never throws for a bad config; see {@link #takeProblems}. Any thread may use it. Nothing is
 * read before the first call of {@link #forFolder}.
 */
public final class Configs {
  public static final String PROJECT_FILE = "intarsia.toml";

  /** All that makes one folder's config differ from another's. */
  private record Project(
      Optional<Path> file, boolean fileTrusted, boolean trusted, ObjectNode detected) {}

  private final Invocation invocation;
  private final LayerReader reader;
  private final ProjectSettings projectSettings;
  private final Map<Optional<Path>, Config> byFolder = new HashMap<>();
  private final Map<Project, Config> byProject = new HashMap<>();
  private final ProblemLog problems = new ProblemLog();
  private final Trust trust;
  private @Nullable HandlerJars jars;
  private @Nullable JsonNode initializationOptions;
  private @Nullable JsonNode editorSettings;

  public Configs(Invocation invocation) {
    this.invocation = invocation;
    this.projectSettings = new ProjectSettings(invocation.env());
    this.reader = new LayerReader(invocation.userHome());
    this.trust = new Trust(invocation, problems::report);
  }

  /** Loads the code and data that the first {@link #forFolder} will need, and changes nothing. */
  public static void preload(Invocation invocation) {
    LayerReader unkept = new LayerReader(invocation.userHome());
    List<Layer> layers = List.of(unkept.fromEditor(null).layer());
    new LayerMerger(layers, problem -> {}).merge(false, List.of());
    Stream.of(invocation.userConfigFile(), Path.of(PROJECT_FILE).toAbsolutePath())
        .filter(Files::isRegularFile)
        .findFirst()
        .ifPresent(unkept::file);
  }

  /** What a user is told who gets less for lack of trust. */
  public static String untrustedNotice(Path project, String loss) {
    return "%s is not trusted, so %s. If you trust its authors, run `intarsia trust` there."
        .formatted(project, loss);
  }

  /** Only here does {@code trusted} count: a project can write the editor's other settings. */
  public synchronized void setInitializationOptions(@Nullable JsonNode options) {
    initializationOptions = options;
    trust.setGrantedByEditor(options != null && options.path("trusted").booleanValue());
    reload();
  }

  /** Takes the editor's {@code intarsia} section, or an object that holds it under that name. */
  public synchronized void setEditorSettings(@Nullable JsonNode settings) {
    editorSettings = settings;
    reload();
  }

  /**
   * Limits {@code --trust} and the editor's {@code trusted} to these folders, so that a file opened
   * from elsewhere does not share in it. With none, they cover every folder.
   */
  public synchronized void setWorkspaceFolders(Collection<Path> folders) {
    trust.setWorkspaceFolders(folders);
    reload();
  }

  /** The config for the files in a folder, or with null for a document that is in none. */
  public synchronized Config forFolder(@Nullable Path folder) {
    return byFolder.computeIfAbsent(
        Optional.ofNullable(folder).map(path -> path.toAbsolutePath().normalize()), this::load);
  }

  /**
   * The user's handlers, loaded once. Their faults are among the {@link #takeProblems problems}.
   */
  public synchronized HandlerJars jars() {
    if (jars == null) {
      jars = new HandlerJars(invocation.home().resolve("handlers"), problems::notice);
    }
    return jars;
  }

  public ProjectSettings projectSettings() {
    return projectSettings;
  }

  /** Reads the files and the trust list again. A broken file keeps its last good state. */
  public synchronized void reload() {
    if (!byFolder.isEmpty()) {
      problems.startOver();
    }
    byFolder.clear();
    byProject.clear();
    reader.forget();
  }

  /** The problems that {@link #forFolder} has met and that no earlier call has returned. */
  public List<ConfigProblem> takeProblems() {
    return problems.takeUntold();
  }

  /** Every error that {@link #forFolder} has met since the last reload, told or not. */
  public List<ConfigProblem> currentErrors() {
    return problems.currentErrors();
  }

  /** The files whose change calls for a {@link #reload}, besides any {@link #PROJECT_FILE}. */
  public List<Path> filesOutsideProjects() {
    return Stream.of(
            invocation.userConfigFile(),
            new TrustList(invocation.home()).path(),
            namedFile().orElse(null))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The config files that apply to a folder, the weakest first. */
  public List<Path> filesFor(Path folder) {
    return files(projectFile(folder.toAbsolutePath().normalize()));
  }

  private Config load(Optional<Path> folder) {
    boolean trusted = folder.map(trust::covers).orElseGet(trust::coversSession);
    Optional<Path> file = folder.flatMap(Configs::projectFile);
    boolean fileTrusted =
        file.map(Path::getParent)
            .filter(above -> trust.coversConfig(above, folder.orElseThrow()))
            .isPresent();
    ObjectNode detected =
        folder
            .map(here -> projectSettings.of(here, project -> mayRunSvelteConfig(project, here)))
            .orElseGet(Json::object);
    Config config =
        byProject.computeIfAbsent(new Project(file, fileTrusted, trusted, detected), this::merge);
    if (!trusted && folder.isPresent()) {
      invocation
          .discovery()
          .folderThatShips(config.servers(), folder.get())
          .ifPresent(
              project ->
                  problems.untrusted(project, "the language servers installed in it are not used"));
    }
    return config;
  }

  private boolean mayRunSvelteConfig(Path project, Path folder) {
    boolean trusted = trust.coversConfig(project, folder);
    if (!trusted) {
      problems.untrusted(project, "its Svelte config is not read");
    }
    return trusted;
  }

  private Config merge(Project project) {
    List<Layer> layers = new ArrayList<>();
    layers.add(Layer.empty(null).withTree(Json.object("handlers", project.detected())));
    for (Path file : files(project.file())) {
      Layer layer = take(reader.file(file));
      boolean isUsersOwn =
          file.equals(invocation.userConfigFile()) || namedFile().equals(Optional.of(file));
      layers.add(isUsersOwn || project.fileTrusted() ? layer : harmlessPart(file, layer));
    }
    layers.add(take(reader.fromEditor(initializationOptions)));
    layers.add(take(reader.fromEditor(editorSettings)));
    return new LayerMerger(layers, problems::report)
        .merge(project.trusted(), jars().regionHandlers());
  }

  private List<Path> files(Optional<Path> projectFile) {
    return Stream.of(
            Optional.of(invocation.userConfigFile()).filter(Files::exists),
            projectFile,
            namedFile())
        .flatMap(Optional::stream)
        .distinct()
        .toList();
  }

  private Optional<Path> namedFile() {
    return Optional.ofNullable(invocation.configFile())
        .map(file -> file.toAbsolutePath().normalize());
  }

  private static Optional<Path> projectFile(Path folder) {
    return Ancestors.of(folder)
        .map(each -> each.resolve(PROJECT_FILE))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private Layer take(LayerReader.Checked source) {
    source.problems().forEach(problems::report);
    return source.layer();
  }

  private Layer harmlessPart(Path file, Layer layer) {
    UntrustedLayer split = UntrustedLayer.of(layer);
    List<KeyPath> keys = split.withheld();
    if (!keys.isEmpty()) {
      String more = keys.size() > 1 ? " and " + (keys.size() - 1) + " more" : "";
      problems.untrusted(
          requireNonNull(file.getParent()),
          "Intarsia ignores `" + keys.get(0) + "`" + more + " in its " + PROJECT_FILE);
    }
    return split.harmless();
  }
}
