package org.intarsia.server.core.adapters;

import static java.util.Objects.requireNonNullElse;

import org.apache.commons.io.FilenameUtils;
import org.intarsia.child.discovery.Launch;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.config.project.ProjectFormatter;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.ChildSpec;
import org.intarsia.server.core.shadow.GoAdapter;
import org.intarsia.server.core.shadow.JavaAdapter;
import org.intarsia.server.core.shadow.RustAdapter;

/** Makes the adapter that a catalog entry names. It may read the disk. */
public final class Adapters {
  private final Invocation invocation;

  public Adapters(Invocation invocation) {
    this.invocation = invocation;
  }

  public Adapter create(ChildSpec childSpec, Launch launch) {
    // A server on another machine could not see a shadow project.
    boolean isLocal = childSpec.server().remote() == null;
    return switch (requireNonNullElse(childSpec.server().adapter(), "")) {
      case "typescript" -> new TypeScriptAdapter(childSpec, launch, invocation);
      case "python" -> new PythonAdapter(childSpec);
      case "css" -> new CssAdapter();
      case "html" -> new HtmlAdapter();
      case ProjectFormatter.ADAPTER -> new ProjectFormatterAdapter(childSpec);
      case "vue" -> new VueAdapter();
      case "svelte" -> new SvelteAdapter(childSpec.trusted());
      case "astro" -> new AstroAdapter(childSpec, launch);
      case "go" -> isLocal ? new GoAdapter(childSpec, invocation) : Adapter.NONE;
      case "rust" -> isLocal ? new RustAdapter(childSpec, invocation) : Adapter.NONE;
      case "java" -> isLocal ? new JavaAdapter(childSpec, invocation) : Adapter.NONE;
      case "graphql" -> new GraphQlAdapter(childSpec, invocation.home());
      case "sql" -> new SqlAdapter(childSpec.root());
      case "actions" -> new ActionsAdapter(childSpec.root());
      case "r" -> new RAdapter();
      case "lua" ->
          runs(launch, "lua-language-server") ? new LuaAdapter(childSpec.trusted()) : Adapter.NONE;
      case "php" -> runs(launch, "php-lsp") ? new PhpAdapter() : Adapter.NONE;
      default -> Adapter.NONE;
    };
  }

  /** Config may give a catalog id to another server of its language. */
  private static boolean runs(Launch launch, String program) {
    return !launch.command().isEmpty()
        && FilenameUtils.getName(launch.command().get(0)).startsWith(program);
  }
}
