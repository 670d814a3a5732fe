package org.intarsia.server.tools;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.intarsia.server.batch.Formatter;
import org.intarsia.server.batch.RunProblems;
import org.intarsia.server.client.GuessedEncoding;
import org.intarsia.server.client.Rewrite;
import org.intarsia.server.client.Source;
import org.intarsia.server.commands.About;
import org.intarsia.server.commands.Command;
import org.intarsia.server.commands.CommandException;
import org.intarsia.server.commands.Project;
import org.intarsia.server.files.Uris;
import org.jspecify.annotations.Nullable;

/** The commands that change files. They return a diff, and write only with {@code apply}. */
public final class Editing {
  public static final Command<Renaming, Changes> RENAME =
      new Command<>(
          "rename",
          "edit",
          Command.Effect.EDITS_IF_TOLD,
          "Rename a symbol in source files and code blocks, all or none. Returns a diff.",
          Renaming.class,
          Changes.class,
          Editing::rename);

  public static final Command<Layout, Changes> FORMAT =
      new Command<>(
          "format",
          "edit",
          Command.Effect.EDITS_IF_TOLD,
          "Format a file and its embedded code, and leave prose as it is. Returns a diff.",
          Layout.class,
          Changes.class,
          Editing::format);

  static final String APPLY = "Writes the change to disk; false by default.";

  /** A name, and what it is to become. */
  public record Renaming(
      @About(Place.PATH) String path,
      @About(value = Place.LINE, min = 1) @Nullable Integer line,
      @About(value = Place.COLUMN, min = 1) @Nullable Integer column,
      @About(Place.SYMBOL) @Nullable String symbol,
      @About("The new name.") String newName,
      @About(APPLY) boolean apply) {}

  /** A file to format. */
  public record Layout(
      @About(Place.PATH) String path,
      @About(value = "Spaces for each level; 2 by default.", min = 1) @Nullable Integer indent,
      @About(APPLY) boolean apply) {}

  /** What has changed, or would. */
  public record Changes(
      @About("Whether files were written.") boolean applied,
      @About("The files that change.") List<String> files,
      @About("A unified diff; empty if nothing changes.") String diff,
      @About(TargetFile.PARTIAL) @Nullable List<String> partial,
      @About("The places that were not formatted, and why.") @Nullable List<String> leftAlone) {}

  private Editing() {}

  private static Changes rename(Renaming input, Project project) throws IOException {
    if (input.newName().isBlank() || input.newName().lines().count() > 1) {
      throw CommandException.invalidInput("The new name is no name.", "Give one on one line.");
    }
    TargetFile target = TargetFile.of(project, input.path());
    Place place = new Place(input.path(), input.line(), input.column(), input.symbol());
    TargetFile.Answer answer =
        target.ask("rename", target.paramsAt(place).put("newName", input.newName()));
    Map<Source, JsonNode> edits = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> file : answer.result().path("changes").properties()) {
      Source now = project.read(Uris.path(file.getKey()).map(Path::toString).orElse(file.getKey()));
      edits.put(answer.asSeen(now), file.getValue());
    }
    if (edits.isEmpty()) {
      List<String> advice =
          requireNonNullElse(
              answer.partial(), List.of("Point at a name that the project declares."));
      throw new CommandException(
          CommandException.Code.NOT_FOUND,
          "Nothing can be renamed there.",
          String.join(" ", advice));
    }
    NewNameCheck.require(input.newName(), edits, project);
    List<Rewrite> rewrites =
        edits.entrySet().stream().map(file -> file.getKey().edited(file.getValue())).toList();
    return changes(rewrites, input.apply(), answer.partial(), null, project);
  }

  private static Changes format(Layout input, Project project) throws IOException {
    TargetFile target = TargetFile.of(project, input.path());
    RunProblems problems = new RunProblems();
    Formatter formatter = new Formatter(problems, requireNonNullElse(input.indent(), 2));
    List<String> partial =
        new ArrayList<>(
            target.runBatchWork(problems, engine -> formatter.format(target.source(), engine)));
    List<Rewrite> rewrites = new ArrayList<>();
    for (Rewrite formatted : formatter.rewrites()) {
      rewrites.add(
          GuessedEncoding.withoutRiskyEdits(formatted, target.config().parser(), partial::add));
    }
    return changes(
        rewrites,
        input.apply(),
        TargetFile.orAbsent(partial),
        TargetFile.orAbsent(formatter.leftAlone(input.apply())),
        project);
  }

  private static Changes changes(
      List<Rewrite> rewrites,
      boolean apply,
      @Nullable List<String> partial,
      @Nullable List<String> leftAlone,
      Project project)
      throws IOException {
    List<Rewrite> real =
        rewrites.stream()
            .filter(Rewrite::changesAnything)
            .sorted(Comparator.comparing(each -> each.source().name()))
            .toList();
    if (apply) {
      project.write(real);
    }
    return new Changes(
        apply && !real.isEmpty(),
        real.stream().map(each -> each.source().name()).toList(),
        real.stream().map(Rewrite::diff).collect(Collectors.joining()),
        partial,
        leftAlone);
  }
}
