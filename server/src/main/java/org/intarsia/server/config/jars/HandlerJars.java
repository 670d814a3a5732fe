package org.intarsia.server.config.jars;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.intarsia.parsers.api.RegionHandler;

/** The user's handlers, in the jars of one folder. Each jar has a class loader of its own. */
public final class HandlerJars {
  /** The services that a jar can provide. They are released names, which floors above load. */
  private static final List<String> SERVICE_FILES =
      List.of(
          "META-INF/services/org.intarsia.parsers.api.RegionHandler",
          "META-INF/services/org.intarsia.server.handlers.LanguageHandler",
          "META-INF/services/org.intarsia.server.commands.CommandProvider");

  /** A hang stops the session for this long, once. */
  private static final Duration LIMIT = Duration.ofSeconds(5);

  private final Consumer<String> notices;
  private final List<ClassLoader> loaders;
  private final List<RegionHandler> regionHandlers;

  /**
   * It never throws. {@code notices} hears, now or later and on any thread, of what is switched
   * off.
   */
  public HandlerJars(Path folder, Consumer<String> notices) {
    this.notices = notices;
    this.loaders =
        jarsIn(folder, notices).stream().flatMap(jar -> loaderOf(jar, notices).stream()).toList();
    this.regionHandlers = load(RegionHandler.class, GuardedRegionHandler::of);
  }

  public List<RegionHandler> regionHandlers() {
    return regionHandlers;
  }

  /** Makes a new instance of each provider of a service, and puts it behind its own guard. */
  public <T, R> List<R> load(Class<T> service, BiFunction<T, HandlerGuard, R> guarded) {
    List<R> handlers = new ArrayList<>();
    for (ClassLoader loader : loaders) {
      String where = "in " + loader.getName();
      List<ServiceLoader.Provider<T>> providers =
          new HandlerGuard(where, LIMIT, notices)
              .call(() -> ServiceLoader.load(service, loader).stream().toList(), List.of());
      for (ServiceLoader.Provider<T> provider : providers) {
        HandlerGuard guard =
            new HandlerGuard(provider.type().getSimpleName() + " " + where, LIMIT, notices);
        guard
            .call(() -> Optional.of(provider.get()), Optional.<T>empty())
            .ifPresent(handler -> handlers.add(guarded.apply(handler, guard)));
      }
    }
    return List.copyOf(handlers);
  }

  private static List<Path> jarsIn(Path folder, Consumer<String> notices) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      notices.accept(folder + " cannot be read, so its handlers are off. Check its permissions.");
      return List.of();
    }
  }

  /** A class loader would pass over a damaged or mistaken jar without a word. */
  private static Optional<ClassLoader> loaderOf(Path jar, Consumer<String> notices) {
    try (JarFile content = new JarFile(jar.toFile())) {
      if (SERVICE_FILES.stream().anyMatch(list -> content.getEntry(list) != null)) {
        URL[] urls = {jar.toUri().toURL()};
        return Optional.of(
            new URLClassLoader(
                String.valueOf(jar.getFileName()), urls, HandlerJars.class.getClassLoader()));
      }
      notices.accept(
          jar + " names no handler. It needs " + String.join(" or ", SERVICE_FILES) + ".");
    } catch (IOException e) {
      notices.accept(jar + " cannot be read as a jar. Build it again, or remove it.");
    }
    return Optional.empty();
  }
}
