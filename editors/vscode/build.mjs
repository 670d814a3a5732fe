// Makes intarsia.vsix from the sources here and the server that `mvn package` has built.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const here = import.meta.dirname;
const server = join(here, "../../server/target/intarsia");
const dist = join(here, "dist");

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

/** VS Code follows no `$ref` in a setting, and knows none of the schema's own formats. */
function inline(node, definitions) {
  if (Array.isArray(node) || typeof node !== "object") {
    return node;
  }
  if (node.$ref) {
    return inline(definitions[basename(node.$ref)], definitions);
  }
  return Object.fromEntries(
    Object.entries(node)
      .filter(([key, value]) => key !== "format" || typeof value !== "string")
      .map(([key, value]) => [key, inline(value, definitions)]),
  );
}

/** The manifest, with a setting for each table of the config. */
function manifest() {
  const { scripts, dependencies, devDependencies, ...own } = readJson(join(here, "package.json"));
  const { properties, definitions } = readJson(join(server, "intarsia.schema.json"));
  for (const [key, schema] of Object.entries(properties)) {
    if (key !== "version") {
      own.contributes.configuration.properties[`intarsia.${key}`] = inline(schema, definitions);
    }
  }
  return own;
}

if (!existsSync(server)) {
  console.error("The server is not built. Run `mvn package -DskipTests` at the checkout's top.");
  process.exit(2);
}
rmSync(dist, { recursive: true, force: true });
await build({
  entryPoints: [join(here, "src/extension.ts")],
  outdir: dist,
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
for (const folder of ["bin", "lib"]) {
  const filter = (path) => basename(path) !== "cache";
  cpSync(join(server, folder), join(dist, "server", folder), { recursive: true, filter });
}
cpSync(join(server, "LICENSE"), join(dist, "LICENSE"));
cpSync(join(here, "README.md"), join(dist, "README.md"));
writeFileSync(join(dist, ".vscodeignore"), "");
writeFileSync(join(dist, "package.json"), JSON.stringify(manifest(), null, 2));
await createVSIX({
  cwd: dist,
  packagePath: join(here, "intarsia.vsix"),
  dependencies: false,
  allowMissingRepository: true,
});
