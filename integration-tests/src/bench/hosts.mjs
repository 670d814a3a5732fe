// Files of any size for every host. Each is a head and then numbered parts.

export const LANGUAGES = [
  "css",
  "javascript",
  "typescript",
  "json",
  "shellscript",
  "python",
  "sql",
];

const fence = (label, code) => `\`\`\`${label}\n${code}\n\`\`\``;

const rule = (n) => `.card-${n} {\n  color: red;\n  margin: ${n}px;\n}`;

// As in a real manual, an example builds on one above, and the same name is declared many times.
const EXAMPLES = [
  (n) => ["ts", `interface Item${n} {\n  price: number;\n}\nconst items${n}: Item${n}[] = [];`],
  (n) => ["css", rule(n)],
  (n) => [
    "ts",
    `const result = items${n - 2}\n  .filter((item) => item.price > 0)\n  .length;\nconsole.log(result);`,
  ],
  (n) => ["json", `{\n  "name": "part-${n}",\n  "private": true\n}`],
  (n) => ["sh", `cd part-${n}\nnpm install\nnpm test\necho "$PWD"`],
];

/** Twenty lines with one block. */
const chapter = (n, [label, code] = EXAMPLES[n % EXAMPLES.length](n)) => `## Part ${n}

This part shows how the *options* of step ${n} work — and what they cost. It goes
on from [the part before](#part-${n - 1}), and needs nothing but \`npm\`.

${fence(label, code)}

- The first point, which is long enough
  to take a second line.
- The second point, with **stress**.

> **Note**
> Each run takes about $n^2$ steps, so keep the input small.

`;

const markup = (n) => `<section id="part-${n}">
  <h2 style="color: red">Part ${n} — options</h2>
  <p>Some <em>prose</em>, and <a href="#part-${n - 1}">a link</a>.</p>
</section>
`;

const style = (n) => `<style>\n${rule(n)}\n</style>\n`;
const script = (n) =>
  `const price${n} = ${n};\nfunction total${n}(count) {\n  return count * price${n};\n}\n`;
const times = (count, part) => Array.from({ length: count }, (_, n) => part(n)).join("");
const component = (count, template) =>
  `<script>\n${times(count, script)}</script>\n\n${template}\n<style>\n${times(count, (n) => `${rule(n)}\n`)}</style>\n`;

const job = (n) => `  job${n}:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: |
          cd part-${n}
          npm test -- --shard \${{ matrix.shard }}
`;

const styled = (n) => `export const Card${n} = styled.div\`
  color: red;
  margin: \${(props) => props.gap * ${n}}px;
\`;

export function total${n}(prices: number[]): number {
  return prices.reduce((sum, price) => sum + price, ${n});
}

`;

const query = (n) => `def load${n}(db, key):
    # language=sql
    query = f"SELECT name FROM part${n} WHERE id = {key}"
    return db.execute(query)


`;

/** By a file's name, its text with so many parts. */
export const HOSTS = {
  "page.md": (count) => times(count, chapter),
  "page.mdx": (count) =>
    `import { Tabs } from "./tabs.js";\n\n${times(count, (n) => `<Tabs id={${n}} />\n\n${chapter(n)}`)}`,
  "page.qmd": (count) =>
    times(count, (n) => chapter(n, ["{python}", `size${n} = ${n}\nprint(size${n >> 1})`])),
  "page.sveltex": (count) => `<script>\n${script(0)}</script>\n\n${times(count, chapter)}`,
  "page.html": (count) =>
    times(count, (n) => `${markup(n)}${style(n)}<script>\n${script(n)}</script>\n`),
  "Page.svelte": (count) => component(count, times(count, markup)),
  "Page.vue": (count) => component(count, `<template>\n${times(count, markup)}</template>\n`),
  "Page.astro": (count) =>
    `---\n${times(count, script)}---\n${times(count, (n) => markup(n) + style(n))}`,
  ".github/workflows/ci.yml": (count) => `on: push\njobs:\n${times(count, job)}`,
  ".gitlab-ci.yml": (count) =>
    times(count, (n) => `job${n}:\n  stage: test\n  script:\n    - cd part-${n}\n    - npm test\n`),
  "styles.ts": (count) => times(count, styled),
  "queries.py": (count) => times(count, query),
  "setup.sh": (count) =>
    times(count, (n) => `mkdir -p part-${n}\ncat > part-${n}/card.css <<'CSS'\n${rule(n)}\nCSS\n`),
};
