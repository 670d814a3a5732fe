// Answers one JSON request a line with the dot engine, and ends with its input.
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

console.log = console.info = console.warn = () => {};
const { entry } = JSON.parse(process.env.INTARSIA_INPUT ?? "");
const engine = await import(pathToFileURL(entry).href);
// Some tokens give no style alone, so only the engine's strict mode can tell an unknown one.
const strictly = (work) => {
  engine.createDotConfig({ strictMode: true, cache: false });
  try {
    return work();
  } finally {
    engine.createDotConfig({ cache: false });
  }
};

const words = (text) => text.trim().split(/\s+/).filter(Boolean);
const VARIANTS = words(
  "hover focus active focus-visible focus-within disabled dark sm md lg xl 2xl",
);
const MARKERS = words("group peer prose");

// The engine has no list of its tokens. These are combined with its scales, and it judges each.
const PREFIXES =
  words(`p px py pt pr pb pl m mx my mt mr mb ml gap gap-x gap-y space-x space-y bg text font leading
  tracking decoration underline-offset indent w h min-w min-h max-w max-h aspect border border-t border-r border-b
  border-l border-x border-y rounded rounded-t rounded-r rounded-b rounded-l rounded-tl rounded-tr rounded-bl rounded-br
  flex grow shrink order basis z shadow opacity rotate scale scale-x scale-y translate-x translate-y skew-x skew-y origin
  transition duration ease delay animate fade zoom backdrop-blur backdrop-brightness backdrop-contrast backdrop-saturate
  top right bottom left inset inset-x inset-y start end grid-cols grid-rows grid-flow col-span row-span col-start col-end
  row-start row-end auto-cols auto-rows ring ring-offset line-clamp blur brightness contrast saturate grayscale sepia
  invert hue-rotate drop-shadow mix-blend table caption list scroll scroll-m scroll-p bg-gradient-to bg-clip from via to
  outline outline-offset divide divide-x divide-y items self justify content place-content place-items place-self
  overflow overflow-x overflow-y cursor select resize pointer-events appearance whitespace break touch will-change float
  clear object inline`);
const KEYWORDS =
  words(`auto full screen min max fit none 1/2 1/3 2/3 1/4 3/4 xs sm md lg xl 2xl 3xl 4xl 5xl 6xl 7xl prose
  start end center between around evenly stretch baseline left right top bottom justify both row row-reverse col
  col-reverse wrap wrap-reverse nowrap initial first last hidden visible scroll smooth solid dashed dotted double wavy
  square video t tr r br b bl l tl x y fr dense pointer default move wait text grab not-allowed all words normal pre
  pre-line pre-wrap cover contain fill fixed disc decimal inside outside multiply overlay in out block flex grid
  border padding content transform 7 9 11 125 200`);
const ALONE =
  words(`block inline flex grid hidden contents static relative absolute fixed sticky uppercase lowercase
  capitalize normal-case truncate visible invisible sr-only not-sr-only italic not-italic underline overline line-through
  no-underline antialiased container isolate`);

function isKnown(utility) {
  try {
    engine.dot(utility);
    return utility !== "";
  } catch {
    return MARKERS.includes(utility);
  }
}

let utilities;
function allUtilities() {
  const { colors, semanticColors, ...scales } = engine.createDotConfig({}).tokens;
  const values = [...new Set([...Object.values(scales).flatMap(Object.keys), ...KEYWORDS])].filter(
    Boolean,
  );
  values.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const shades = Object.entries(colors).flatMap(([name, own]) =>
    typeof own === "string" ? name : Object.keys(own).map((shade) => `${name}-${shade}`),
  );
  const paints = [
    "white",
    "black",
    "transparent",
    "current",
    ...Object.keys(semanticColors ?? {}),
    ...shades,
  ];
  const examples = engine.getDotAxCatalog().entries.flatMap((family) => family.examples);
  // It need not be strict to give nothing for an unknown token, and throwing is slow.
  engine.createDotConfig({ cache: false });
  const givesStyle = (utility) =>
    Object.keys(engine.dot(utility)).length > 0 || utility.startsWith("bg-gradient-to-");
  const family = (prefix) => [
    prefix,
    ...[...values, ...(givesStyle(`${prefix}-red-500`) ? paints : [])].map(
      (value) => `${prefix}-${value}`,
    ),
  ];
  const candidates = [...[...ALONE, ...PREFIXES.flatMap(family)].filter(givesStyle), ...examples];
  return strictly(() => [...new Set(candidates)].filter(isKnown));
}

/** A token's variants, its `!`, and the rest. A colon inside brackets belongs to a value. */
function split(token) {
  const utility = token.replace(/^!?(?:[^:[]*:)*!?/, "");
  const lead = token.slice(0, token.length - utility.length);
  return { lead, variants: lead.replaceAll("!", "").split(":").slice(0, -1), utility };
}

function css(token) {
  const { lead, utility } = split(token);
  return Object.entries(engine.dot((lead.includes("!") ? "!" : "") + utility))
    .map(
      ([name, value]) =>
        `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}: ${value};`,
    )
    .join("\n");
}

const commands = {
  resolve: ({ input, options }) => engine.dot(input, options),
  explain: ({ input, options }) => engine.dotExplain(input, options),
  css: ({ input }) => css(input),
  validate({ input }) {
    const isValid = ({ variants, utility }) =>
      variants.every((each) => VARIANTS.includes(each)) && isKnown(utility);
    const unknown = strictly(() =>
      [...new Set(words(input))].filter((token) => !isValid(split(token))),
    );
    return { valid: unknown.length === 0, unknown };
  },
  complete({ partial, limit }) {
    const { lead, variants, utility } = split(partial);
    utilities ??= allUtilities();
    const names = [
      ...VARIANTS.filter((each) => !variants.includes(each)).map((each) => `${each}:`),
      ...(utility.startsWith("-")
        ? utilities
            .map((each) => `-${each}`)
            .filter((each) => each.startsWith(utility) && css(each).includes(" -"))
        : utilities),
    ];
    const matches = [
      ...names.filter((each) => each.startsWith(utility)),
      ...names.filter((each) => each.indexOf(utility) > 0),
    ];
    const items = matches
      .slice(0, limit)
      .map((name) => ({ label: lead + name, css: name.endsWith(":") ? "" : css(lead + name) }));
    return { items, total: matches.length };
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  let answer;
  try {
    answer = { result: commands[request.command](request) };
  } catch (error) {
    answer = { error: error instanceof Error ? error.message : String(error) };
  }
  process.stdout.write(`${JSON.stringify(answer)}\n`);
}
