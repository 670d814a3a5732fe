package org.intarsia.server.tools;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.intarsia.server.commands.About;
import org.intarsia.server.commands.Command;
import org.intarsia.server.commands.Project;
import org.intarsia.server.core.features.Hovers;
import org.jspecify.annotations.Nullable;

/** The commands that ask about the name at a place. */
public final class Navigation {
  public static final Command<Place, Hover> HOVER =
      new Command<>(
          "hover",
          "navigate",
          Command.Effect.NONE,
          "Get the type and documentation of a name, in a plain file or in embedded code.",
          Place.class,
          Hover.class,
          Navigation::hover);

  public static final Command<Place, Locations> DEFINITION =
      new Command<>(
          "definition",
          "navigate",
          Command.Effect.NONE,
          "Find where a name is declared, across code blocks and files.",
          Place.class,
          Locations.class,
          Navigation::definition);

  public static final Command<Place, Locations> REFERENCES =
      new Command<>(
          "references",
          "navigate",
          Command.Effect.NONE,
          "Find every use of a name, in source files and in the code blocks of other files.",
          Place.class,
          Locations.class,
          Navigation::references);

  /** What there is to say about a name. */
  public record Hover(
      @About("Markdown; empty if there is nothing to say.") String text,
      @About(TargetFile.PARTIAL) @Nullable List<String> partial) {}

  private Navigation() {}

  private static Hover hover(Place place, Project project) throws IOException {
    TargetFile target = TargetFile.of(project, place.path());
    TargetFile.Answer answer = target.ask("hover", target.paramsAt(place));
    return new Hover(
        Hovers.text(answer.result().path("contents"), false).strip(), answer.partial());
  }

  private static Locations definition(Place place, Project project) throws IOException {
    TargetFile target = TargetFile.of(project, place.path());
    return Locations.of(target.ask("definition", target.paramsAt(place)), project);
  }

  private static Locations references(Place place, Project project) throws IOException {
    TargetFile target = TargetFile.of(project, place.path());
    ObjectNode params = target.paramsAt(place);
    params.putObject("context").put("includeDeclaration", true);
    return Locations.of(target.ask("references", params), project);
  }
}
