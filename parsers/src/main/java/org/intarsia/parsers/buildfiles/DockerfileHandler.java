package org.intarsia.parsers.buildfiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;
import org.intarsia.parsers.api.Settings;
import org.intarsia.parsers.language.ShellScript.HereDocument;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.shell.HereDocumentHandler;
import org.intarsia.parsers.shell.Interpreter;

/**
 * Finds the commands and here-documents of a Dockerfile.
 *
 * @param formats whether here-documents are formatted
 */
public record DockerfileHandler(boolean formats) implements RegionHandler {
  @Override
  public RegionHandler configuredBy(Settings handlers) {
    return new DockerfileHandler(handlers.get("build-files").get("format").flag(false));
  }

  @Override
  public Set<String> languages() {
    return Set.of("dockerfile");
  }

  @Override
  public List<Region> regions(Host host) {
    Stages stages = new Stages(host);
    List<Region> regions = new ArrayList<>();
    for (Instruction instruction : Instruction.in(host.text())) {
      switch (instruction.name()) {
        case "RUN", "CMD", "ENTRYPOINT" ->
            command(host, instruction, stages).ifPresent(regions::add);
        case "COPY", "ADD" -> regions.addAll(files(host, instruction));
        default -> stages.follow(instruction);
      }
    }
    return regions;
  }

  private Optional<Region> command(Host host, Instruction instruction, Stages stages) {
    if (instruction.arguments().isBlank() || instruction.isList()) {
      return Optional.empty();
    }
    String text = host.text();
    if (instruction.documents().size() == 1) {
      HereDocument document = instruction.documents().get(0);
      String program = instruction.withoutDocuments().strip();
      if (program.isEmpty()) {
        return script(host, document, stages);
      }
      Optional<Interpreter> reader =
          Interpreter.of(program, host).filter(any -> program.matches("\\S++(?: ++-\\w*+)*+"));
      if (reader.isPresent()) {
        return Optional.of(
            finished(
                reader
                    .get()
                    .runs(
                        HereDocumentHandler.region(text, document, reader.get().language()),
                        stages::isSet)));
      }
    }
    return stages
        .shell()
        .map(
            shell ->
                shell
                    .runs(instruction.excerpt(text).asInline(shell.language(), ""), stages::isSet)
                    .delimitedBy("\n\\<`")
                    .scope(Scope.ISOLATED)
                    .frozen()
                    .build());
  }

  /** A here-document with no command is the script itself, so nothing expands it before it runs. */
  private Optional<Region> script(Host host, HereDocument document, Stages stages) {
    String text = host.text();
    int first = Skip.over(text, document.body().start(), document.stripsTabs() ? "\t" : "");
    boolean hasShebang = text.startsWith("#!", first);
    HereDocument literal =
        new HereDocument(document.delimiter(), false, document.stripsTabs(), document.body());
    return (hasShebang
            ? Interpreter.of(text.substring(first + 2, Lines.end(text, first)), host)
            : stages.shell())
        .map(
            shell ->
                finished(
                    shell.runs(
                        HereDocumentHandler.region(text, literal, shell.language()),
                        stages::isSet)));
  }

  /** The name of the file that is written tells its language. */
  private List<Region> files(Host host, Instruction instruction) {
    String target = StringUtils.strip(instruction.withoutDocuments(), " \t\"");
    return instruction.documents().stream()
        .flatMap(
            document ->
                host
                    .languageOfFile(target.endsWith("/") ? document.delimiter() : target)
                    .map(
                        language ->
                            finished(HereDocumentHandler.region(host.text(), document, language)))
                    .stream())
        .toList();
  }

  private Region finished(Region.Builder document) {
    return (formats ? document : document.frozen()).build();
  }
}
