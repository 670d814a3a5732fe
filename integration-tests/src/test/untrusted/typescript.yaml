- runs: [vue-plugin, svelte-compiler]
  every-way: true
  open: README.md
  files:
    README.md: &block |
      ```ts
      const count: number = "one";
      ```
    package.json: '{"dependencies": {"vue": "3", "svelte": "5"}}'
    tsconfig.json: '{"vueCompilerOptions": {"plugins": ["./p.js"]}}'
    main.ts: ""
    App.svelte: ""
    p.js: JS(vue-plugin)
    node_modules/svelte/package.json: '{"name": "svelte", "version": "5.0.0"}'
    node_modules/svelte/index.js: ""
    node_modules/svelte/compiler.js: JS(svelte-compiler)
  shims: [node]
  finds: not assignable
  says: plugins for TypeScript and for Vue

- runs: [own-typescript]
  editor-only: true
  open: README.md
  files:
    README.md: *block
    package.json: "{}"
    node_modules/typescript/package.json: '{"name": "typescript", "version": "5.9.3"}'
    node_modules/typescript/lib/tsserver.js: JS(own-typescript)
  finds: not assignable

- runs: [framework-plugin, named-plugin]
  editor-only: true
  open: README.md
  files:
    README.md: *block
    package.json: '{"dependencies": {"astro": "5"}}'
    tsconfig.json: '{"compilerOptions": {"plugins": [{"name": "named"}]}}'
    main.ts: ""
    node_modules/named/index.js: JS(named-plugin)
    node_modules/@astrojs/ts-plugin/index.js: JS(framework-plugin)
  finds: not assignable
