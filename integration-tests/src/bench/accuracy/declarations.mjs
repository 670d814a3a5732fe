// What a package's source declares, as far as its text shows for certain.
import { escaped, itemsAt, masked, outermost, wordsOf } from "./lexing.mjs";

const MEMBER = {
  js: /^[ \t]*(?:(?:public|static|readonly|async|get|abstract) )*([\w$]+)\??\s*(?::|[(<].*[:{]|[(<]$)|\b(?:this|prototype|exports)\.([\w$]+) =|\bexport (?:declare )?(?:async )?(?:function|const|class) ([\w$]+)/gm,
  python: /\b(?:def|class) (\w+)|\bself\.(\w+)(?::.*)? = |^(?: {4})?(\w+)(?:: | = )/gm,
};

const DEFINED =
  /\b(?:def|function\*?|class|const|let|var|interface|enum) ([\w$]+)|\btype (\w+)\s*[<=]|^(\w+)(?:: | = )/gm;
const OVERRIDDEN = /\bsuper(?:\(.*?\))?\.([\w$]+)/g;

export function declarationsOf({ language, sources }) {
  const code = [...sources.values()].map((text) => masked(text, language)).join("\n;\n");
  const names = (pattern) =>
    new Set([...code.matchAll(pattern)].map((it) => it.slice(1).find(Boolean)));
  return {
    words: wordsOf(code),
    members: names(MEMBER[language]),
    defined: names(DEFINED),
    overridden: names(OVERRIDDEN),
    parametersOf: remembered(language === "js" ? optionKeys(code) : keywordParameters(code)),
  };
}

function remembered(find) {
  const known = new Map();
  return (...args) => {
    if (!known.has(`${args}`)) known.set(`${args}`, find(...args));
    return known.get(`${args}`);
  };
}

const endOf = (match) => match.index + match[0].length;

/** Those that every function or class of the name has, if none of them takes `**kwargs`. */
function keywordParameters(code) {
  return (callee) => {
    const heads = new RegExp(`^( *)(?:async )?(def|class) ${callee}\\b[^(:]*[(:]`, "gm");
    const lists = [...code.matchAll(heads)].map((head) => {
      let open = endOf(head) - 1;
      if (head[2] === "class") {
        const [body] = code.slice(open).split(new RegExp(`\\n {0,${head[1].length}}[^\\s)]`), 1);
        const init = new RegExp(`^${head[1]} {4}def __init__\\(`, "m").exec(body);
        if (!init) return [];
        open += endOf(init) - 1;
      }
      const items = itemsAt(code, open).items.map(({ text }) => text.trim());
      return items.some((item) => item.startsWith("**"))
        ? []
        : items.map((it) => /^\w*/.exec(it)[0]);
    });
    return (lists[0] ?? []).filter((name) => lists.every((list) => list.includes(name)));
  };
}

/** The keys that the callee's TypeScript type names for the argument at an index. */
function optionKeys(code) {
  const matches = (pattern) => [...code.matchAll(new RegExp(pattern, "g"))];
  const afterGenerics = (at) => (code[at] === "<" ? itemsAt(code, at, { generics: true }).end : at);

  /** What follows the name in each declaration of a type: its parents, and its body. */
  const definitionsOf = remembered((type) =>
    matches(
      `\\b(interface|type|class) ${escaped(type)}(?=[\\s<={])(?!\\s*[,}]|\\s+(as|from) )`,
    ).map((head) => {
      const start = afterGenerics(endOf(head));
      const end = head[1] === "type" ? /;|\n\s*\n|\n(?=[a-z])/ : /(?<=\})/;
      const length = outermost(code.slice(start, start + 100_000)).search(end);
      return { start, text: code.slice(start, start + Math.max(0, length)) };
    }),
  );

  function keysOf(type, seen = new Set()) {
    const shape = outermost(type);
    const own = [...shape.matchAll(/\{ *\}/g)].flatMap((body) => {
      const inside = outermost(type.slice(body.index + 1, endOf(body) - 1));
      return [...inside.matchAll(/(?:^|[;,\n])\s*(?:readonly )?([\w$]+)\??\s*[:(]/g)];
    });
    // The arguments of any other generic type need not be the type of the value.
    const parents = shape
      .replace(/\b(Partial|Readonly|Required|Omit)</g, " ")
      .replace(/<.*?>/gs, "");
    const inherited = (parents.match(/\b[A-Z][\w$]*/g) ?? [])
      .filter((name) => !seen.has(name) && seen.add(name))
      .flatMap(definitionsOf)
      .flatMap(({ text }) => keysOf(text, seen));
    return [...own.map((key) => key[1]), ...inherited];
  }

  /** The offset of each signature, at its generics or else its bracket. */
  function signaturesOf(callee) {
    const name = escaped(callee);
    const within = (type, pattern) =>
      definitionsOf(type).flatMap(({ start, text }) =>
        [...text.matchAll(pattern)].map((each) => start + endOf(each)),
      );
    return [
      ...matches(
        `(?:function |\\n[ \\t]*)${name}\\??\\s*(?:: )?(?=[(<])|const ${name} = (?=[(<])`,
      ).map(endOf),
      ...within(callee, /\bconstructor\s*(?=\()/g),
      ...matches(`const ${name}: (\\w+)`).flatMap(([, type]) => within(type, /\n\s*(?=[(<])/g)),
    ];
  }

  return (callee, index) =>
    signaturesOf(callee).flatMap((start) => {
      const open = afterGenerics(start);
      const parameter = itemsAt(code, open, { generics: true }).items[index]?.text ?? "";
      const type = /^\s*(?:[\w$]+|\{[^{}]*\})\??:([^=]*)/.exec(parameter)?.[1].trim() ?? "";
      const bound = new RegExp(`\\b${escaped(type)} extends (\\w+)`).exec(code.slice(start, open));
      return keysOf(bound?.[1] ?? type);
    });
}
