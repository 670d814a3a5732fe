- runs: [integration, prettier]
  never: [config]
  every-way: true
  open: a.astro
  files:
    a.astro: |
      ---
      import Card from "./Card.svelte";
      const count: number = "one";
      ---

      <Card>{count}</Card>
    Card.svelte: "<b>a</b>"
    package.json: "{}"
    tsconfig.json: "{}"
    astro.config.mjs: import fs from "fs"; fs.writeFileSync("MARKS/config", "");
    node_modules/@astrojs/svelte/package.json: '{"name": "@astrojs/svelte", "version": "7.0.0"}'
    node_modules/@astrojs/svelte/index.js: ""
    node_modules/@astrojs/svelte/dist/editor.cjs: JS(integration) exports.toTSX = () => "";
    node_modules/prettier/package.json: '{"name": "prettier", "version": "3.0.0"}'
    node_modules/prettier/index.js: JS(prettier)
  shims: [node]
  finds: not assignable
  says: Astro's server does not format
