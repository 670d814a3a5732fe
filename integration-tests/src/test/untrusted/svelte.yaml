- runs: [config, compiler, prettier-config]
  every-way: true
  open: App.svelte
  files:
    App.svelte: &component |
      <script lang="ts">
        const count: number = "one";
      </script>

      <b>{count}</b>
    package.json: "{}"
    svelte.config.js: JS(config)
    .prettierrc.js: JS(prettier-config)
    node_modules/svelte/package.json: '{"name": "svelte", "version": "5.0.0"}'
    node_modules/svelte/compiler.js: JS(compiler)
  shims: [node]
  finds: not assignable
  says: none of the compiler's errors

- runs: [prettier-plugin]
  editor-only: true
  open: App.svelte
  files:
    App.svelte: *component
    package.json: "{}"
    .prettierrc: |
      plugins:
        - ./plugin.cjs
    plugin.cjs: JS(prettier-plugin)
  finds: not assignable
  says: none of the compiler's errors

- runs: [data-url]
  editor-only: true
  open: App.svelte
  files:
    App.svelte: *component
    package.json: "{}"
    .prettierrc: |
      "data:text/javascript,import fs from 'fs'; fs.writeFileSync('MARKS/data-url', ''); export default {}"
  finds: not assignable
  says: none of the compiler's errors
