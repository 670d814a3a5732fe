# Run by RealPackagesIT, which puts the preprocessors' locations into the environment.
version: 1
config: {trusted: true, servers: {svelte: {enabled: false}}}
files:
  svelte.config.mjs: |
    import sveltex from "./sveltex.config.mjs";
    const { mdsvex } = await import(process.env.MDSVEX);
    export default { extensions: [".svelte", ".page", ".md"], preprocess: [mdsvex({ extensions: [".md"] }), sveltex] };
  sveltex.config.mjs: |
    const { sveltex } = await import(process.env.SVELTEX);
    export default await sveltex({ mathBackend: "katex" }, {
      extensions: [".page"],
      math: { css: { type: "none" }, katex: { macros: { "\\RR": "\\mathbb{R}" } }, delims: { inline: { escapedParentheses: false } } },
      verbatim: { Fig: { type: "tex", aliases: ["Plot"], documentClass: { name: "book", options: ["a4paper"] }, preamble: "% own" } },
    });
steps:
  - open: a.page
    text: |
      $\RR \bbox{a}$ \(\nope\)

      <plot>A</plot>
  - diagnostics:
    eventually: true
    is: [{text: \bbox, message: {$contains: KaTeX}}]
  - request: intarsia/regions
    params: {textDocument: {uri: $uri}}
    json: {documents: {$contains: {language: latex, text: {$contains: "\\documentclass[a4paper]{book}\n% own"}}}}

  - case: mdsvex takes the Markdown among the sources
  - open: src/b.md
    text: "{a}"
  - request: intarsia/regions
    params: {textDocument: {uri: $uri}}
    json: {regions: [{language: svelte}]}
  - open: README.md
    text: "{a} $\\RR$"
  - request: intarsia/regions
    params: {textDocument: {uri: $uri}}
    json: {regions: [{language: math}]}

  - case: a config that throws gives the defaults
  - write: sveltex.config.mjs
    text: throw new Error("broken");
  - open: sveltex.config.mjs
    language: plaintext
  - save:
  - diagnostics: README.md
    eventually: true
    is: [{text: \RR, message: {$contains: MathJax}}]
