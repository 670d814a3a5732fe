package org.intarsia.server.adapters;

import static java.util.Objects.requireNonNullElse;

import org.intarsia.child.discovery.Discovery;
import org.intarsia.child.discovery.Launch;
import org.intarsia.server.children.Adapter;
import org.intarsia.server.children.Posting;
import org.intarsia.server.project.ProjectFormatter;

/** Makes the adapter that a catalog entry names. It may read the disk. */
public final class Adapters {
  private final Discovery discovery;

  public Adapters(Discovery discovery) {
    this.discovery = discovery;
  }

  public Adapter create(Posting posting, Launch launch) {
    return switch (requireNonNullElse(posting.spec().adapter(), "")) {
      case "typescript" -> new TypeScriptAdapter(posting, launch, discovery);
      case "python" -> new PythonAdapter(posting);
      case "css" -> new CssAdapter();
      case "html" -> new HtmlAdapter();
      case ProjectFormatter.ADAPTER -> new ProjectFormatterAdapter(posting);
      case "vue" -> new VueAdapter();
      case "svelte" -> new SvelteAdapter(posting.trusted());
      case "astro" -> new AstroAdapter(posting, launch);
      case "go" -> new GoAdapter();
      case "graphql" -> new GraphQlAdapter(posting.root());
      case "sql" -> new SqlAdapter();
      default -> Adapter.NONE;
    };
  }
}
