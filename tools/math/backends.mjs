// The two backends, each as its list of names and a function that renders TeX to MathML or throws.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const require = createRequire(import.meta.url);

export async function katex() {
  // The package keeps its tables to itself, so its module is loaded with one more export.
  const source = readFileSync(join(dirname(require.resolve("katex")), "katex.mjs"), "utf8");
  const opened = `${source}\nexport { symbols, _functions, _macros, _environments, implicitCommands };`;
  const inner = await import(
    `data:text/javascript;base64,${Buffer.from(opened).toString("base64")}`
  );
  const tables = [
    inner.symbols.math,
    inner.symbols.text,
    inner._functions,
    inner._macros,
    inner.implicitCommands,
  ];
  const packaged = (await import("katex")).default;
  return {
    version: packaged.version,
    commands: tables.flatMap(Object.keys).filter((name) => name.startsWith("\\")),
    environments: Object.keys(inner._environments),
    packages: { mhchem: { commands: ["\\ce", "\\pu"], environments: [] } },
    render: (tex) =>
      packaged.renderToString(tex, {
        output: "mathml",
        displayMode: true,
        strict: false,
        trust: true,
      }),
  };
}

export async function mathjax() {
  const load = (path) => import(`@mathjax/src/js/${path}.js`);
  const { mathjax } = await load("mathjax");
  const { TeX } = await load("input/tex");
  const { liteAdaptor } = await load("adaptors/liteAdaptor");
  const { RegisterHTMLHandler } = await load("handlers/html");
  const { SerializedMmlVisitor } = await load("core/MmlTree/SerializedMmlVisitor");
  const { STATE } = await load("core/MathItem");
  const { ConfigurationHandler } = await load("input/tex/Configuration");
  const { MapHandler } = await load("input/tex/MapHandler");
  const folder = dirname(require.resolve("@mathjax/src/js/input/tex/Configuration.js"));
  for (const file of readdirSync(folder, { recursive: true })) {
    if (/[\\/]\w+Configuration\.js$/.test(file)) await load(`input/tex/${file.slice(0, -3)}`);
  }
  RegisterHTMLHandler(liteAdaptor());

  const keysOf = (maps = []) =>
    maps.flatMap((name) => [...(MapHandler.getMap(name)?.map?.keys() ?? [])]);
  function namesOf(name) {
    const { macro, delimiter, environment } = ConfigurationHandler.get(name).handler;
    const delimiters = keysOf(delimiter).filter((each) => each.startsWith("\\"));
    return {
      commands: [...keysOf(macro).map((each) => `\\${each}`), ...delimiters],
      environments: keysOf(environment),
    };
  }

  // What a page has without asking: the packages of the `input/tex` component, and those it autoloads.
  const autoloaded = Object.keys(ConfigurationHandler.get("autoload").options.autoload);
  const usual = [...new Set(["base", "ams", "newcommand", "textmacros", ...autoloaded])];
  const others = [...ConfigurationHandler.keys()].filter((name) => !usual.includes(name));
  const visitor = new SerializedMmlVisitor();
  return {
    version: mathjax.version,
    commands: [...usual, "text-base", "require"].flatMap((name) => namesOf(name).commands),
    environments: usual.flatMap((name) => namesOf(name).environments),
    packages: Object.fromEntries(others.map((name) => [name, namesOf(name)])),
    render(tex) {
      // A new parser each time, so that no sample sees what another has defined.
      // Proof trees cannot be laid out without fonts, so they are known and not offered.
      const input = new TeX({
        packages: usual.filter((name) => name !== "bussproofs"),
        formatError: (_, error) => {
          throw new Error(error.message);
        },
      });
      return visitor.visitTree(
        mathjax
          .document("", { InputJax: input })
          .convert(tex, { display: true, end: STATE.CONVERT }),
      );
    },
  };
}
