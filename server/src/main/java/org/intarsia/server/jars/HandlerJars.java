package org.intarsia.server.jars;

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
import org.intarsia.server.commands.Command;
import org.intarsia.server.commands.CommandProvider;
import org.intarsia.server.handlers.LanguageHandler;

/** The handlers in the jars of a folder. Each jar has a class loader of its own. */
public record HandlerJars(
    List<RegionHandler> regionHandlers,
    List<LanguageHandler> languageHandlers,
    List<Command<?, ?>> commands) {
  /** A hang stops the session for this long, once. */
  private static final Duration LIMIT = Duration.ofSeconds(5);

  /**
   * It never throws. {@code notices} hears, now or later and on any thread, of what is switched
   * off.
   */
  public static HandlerJars in(Path folder, Consumer<String> notices) {
    List<RegionHandler> regions = new ArrayList<>();
    List<LanguageHandler> answers = new ArrayList<>();
    List<Command<?, ?>> commands = new ArrayList<>();
    for (Path jar : jarsIn(folder, notices)) {
      Optional<ClassLoader> loader = loaderOf(jar, notices);
      if (loader.isPresent()) {
        regions.addAll(load(RegionHandler.class, GuardedRegions::new, loader.get(), notices));
        answers.addAll(load(LanguageHandler.class, GuardedAnswers::new, loader.get(), notices));
        load(CommandProvider.class, HandlerJars::guarded, loader.get(), notices)
            .forEach(provider -> commands.addAll(provider.commands()));
      }
    }
    return new HandlerJars(List.copyOf(regions), List.copyOf(answers), List.copyOf(commands));
  }

  /** The calls themselves are guarded by the registry. */
  private static CommandProvider guarded(CommandProvider provider, Guard guard) {
    return () -> guard.call(() -> List.copyOf(provider.commands()), List.of());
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
      List<String> lists =
          Stream.of(RegionHandler.class, LanguageHandler.class, CommandProvider.class)
              .map(api -> "META-INF/services/" + api.getName())
              .toList();
      if (lists.stream().anyMatch(list -> content.getEntry(list) != null)) {
        URL[] urls = {jar.toUri().toURL()};
        return Optional.of(
            new URLClassLoader(
                String.valueOf(jar.getFileName()), urls, HandlerJars.class.getClassLoader()));
      }
      notices.accept(jar + " names no handler. It needs " + String.join(" or ", lists) + ".");
    } catch (IOException e) {
      notices.accept(jar + " cannot be read as a jar. Build it again, or remove it.");
    }
    return Optional.empty();
  }

  private static <T> List<T> load(
      Class<T> api, BiFunction<T, Guard, T> guarded, ClassLoader loader, Consumer<String> notices) {
    List<T> handlers = new ArrayList<>();
    List<ServiceLoader.Provider<T>> providers =
        new Guard("in " + loader.getName(), LIMIT, notices)
            .call(() -> ServiceLoader.load(api, loader).stream().toList(), List.of());
    for (ServiceLoader.Provider<T> provider : providers) {
      Guard guard =
          new Guard(provider.type().getSimpleName() + " in " + loader.getName(), LIMIT, notices);
      guard
          .call(() -> Optional.of(provider.get()), Optional.<T>empty())
          .ifPresent(handler -> handlers.add(guarded.apply(handler, guard)));
    }
    return handlers;
  }
}
