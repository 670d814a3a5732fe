package org.intarsia.server.front.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.server.builtin.dot.DotEngine;
import org.intarsia.server.builtin.dot.DotEngines;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "dot",
    description = "Resolves and checks utility strings of @hua-labs/dot.",
    subcommands = {
      DotCommand.Resolve.class,
      DotCommand.Explain.class,
      DotCommand.Complete.class,
      DotCommand.Validate.class,
      DotCommand.Install.class
    })
final class DotCommand {
  private static final String INPUT =
      "Tokens, as one argument or several. Put -- before a negative one.";

  /** A command that asks the engine of the project in the current folder. */
  private abstract static class Question extends Subcommand {
    abstract int ask(DotEngine engine) throws IOException;

    @Override
    public Integer call() throws IOException {
      try (DotEngines engines = new DotEngines(invocation())) {
        return ask(engines.forFolder(HERE, configFor(HERE).trusted()));
      }
    }
  }

  private abstract static class Styling extends Question {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = INPUT)
    List<String> input = new ArrayList<>();

    @Option(
        names = "--target",
        paramLabel = "TARGET",
        description = "web (the default), native or flutter.")
    DotEngine.Target target = DotEngine.Target.WEB;

    @Option(names = "--dark", description = "Applies the dark: tokens.")
    boolean dark;

    @Option(names = "--breakpoint", paramLabel = "NAME", description = "sm, md, lg, xl or 2xl.")
    @Nullable String breakpoint;

    DotEngine.Conditions conditions() {
      return new DotEngine.Conditions(target, dark, breakpoint);
    }
  }

  @Command(name = "resolve", description = "Prints the style object.")
  static final class Resolve extends Styling {
    @Override
    int ask(DotEngine engine) throws IOException {
      print(engine.resolve(String.join(" ", input), conditions()));
      return ExitCode.CLEAN;
    }
  }

  @Command(
      name = "explain",
      description = "Prints the styles, and what the target drops or approximates.")
  static final class Explain extends Styling {
    @Override
    int ask(DotEngine engine) throws IOException {
      print(engine.explain(String.join(" ", input), conditions()));
      return ExitCode.CLEAN;
    }
  }

  @Command(name = "complete", description = "Lists the tokens that fit a partial one.")
  static final class Complete extends Question {
    @Parameters(paramLabel = "PARTIAL")
    String partial = "";

    @Option(names = "--limit", paramLabel = "N", description = "At most this many; 20 by default.")
    int limit = 20;

    @Override
    int ask(DotEngine engine) {
      engine.complete(partial, limit).findValuesAsText("label").forEach(this::print);
      return ExitCode.CLEAN;
    }
  }

  @Command(name = "validate", description = "Names the unknown tokens.")
  static final class Validate extends Question {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = INPUT)
    List<String> input = new ArrayList<>();

    @Override
    int ask(DotEngine engine) {
      JsonNode unknown = engine.validate(String.join(" ", input)).path("unknown");
      unknown.forEach(token -> print("Unknown token: " + token.asText()));
      if (unknown.isEmpty()) {
        tell("All tokens are known.");
      }
      return unknown.isEmpty() ? ExitCode.CLEAN : ExitCode.FINDINGS;
    }
  }

  @Command(
      name = "install",
      description = "Installs the engine, for projects without a trusted one of their own.")
  static final class Install extends Subcommand {
    @Override
    public Integer call() {
      try (DotEngines engines = new DotEngines(invocation())) {
        engines.install(this::tell);
      }
      print("dot is installed.");
      return ExitCode.CLEAN;
    }
  }
}
