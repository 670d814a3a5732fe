// Just enough reading of JavaScript, TypeScript and Python to find names. Offsets never move.

const NOT_CODE = {
  js: /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[\s\S]|[^`\\])*`/g,
  python: /#.*|"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g,
};

export const blank = (text) => text.replace(/[^\n]/g, " ");

/** The code with its comments, and the insides of its strings, turned to spaces. */
export function masked(code, language) {
  return code.replace(NOT_CODE[language], (text) =>
    /^["'`]/.test(text) ? text[0] + blank(text.slice(1, -1)) + text[0] : blank(text),
  );
}

export const wordsOf = (text) => new Set(text.match(/[\w$]+/g));

export const word = (name) => new RegExp(`(?<![\\w$])${escaped(name)}(?![\\w$])`, "g");

export const escaped = (text) => text.replace(/[$.*+?^()[\]{}|\\]/g, "\\$&");

/** The comma-separated items in the bracket at `open`, and the offset after its partner. */
export function itemsAt(code, open, { generics = false } = {}) {
  const items = [];
  let start = open + 1;
  let depth = 0;
  for (let at = open; at < code.length; at++) {
    const c = code[at];
    if ("([{".includes(c) || (generics && c === "<")) depth++;
    if (")]}".includes(c) || (generics && c === ">" && code[at - 1] !== "=")) depth--;
    if (depth === 0 || (depth === 1 && c === ",")) {
      items.push({ start, text: code.slice(start, at) });
      start = at + 1;
    }
    if (depth === 0) return { items, end: at + 1 };
  }
  return { items: [], end: code.length };
}

/** The text with all that is inside brackets turned to spaces. */
export function outermost(code) {
  let depth = 0;
  return code.replace(/[\s\S]/g, (c) => {
    if (")]}".includes(c)) depth--;
    const shown = depth <= 0 ? c : " ";
    if ("([{".includes(c)) depth++;
    return shown;
  });
}
