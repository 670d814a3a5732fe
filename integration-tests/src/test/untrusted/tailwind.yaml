- runs: [config]
  every-way: true
  open: README.md
  files:
    README.md: &block |
      ```html
      <div class="p-4"></div>
      ```
    package.json: &manifest '{"devDependencies": {"tailwindcss": "4"}}'
    tailwind.config.js: JS(config) module.exports = {};
  at: [1, 13]
  checks: false
  shims: [node]
  says: Tailwind's server loads no JavaScript config

- runs: [css-config, css-plugin]
  editor-only: true
  open: README.md
  files:
    README.md: *block
    package.json: *manifest
    app.css: |
      @import "tailwindcss";
      @config "./settings.ts";
      @plugin "./plugin.cjs";
    settings.ts: JS(css-config) export default {} as object;
    plugin.cjs: JS(css-plugin) module.exports = () => {};
  at: [1, 13]
  finds: padding
  says: Tailwind's server loads no JavaScript config

- runs: [own-tailwind, pnp]
  editor-only: true
  open: README.md
  files:
    README.md: *block
    package.json: *manifest
    app.css: '@import "tailwindcss";'
    .pnp.cjs: JS(pnp) exports.setup = () => {}; exports.resolveToUnqualified = () => null;
    node_modules/tailwindcss/package.json: '{"name": "tailwindcss", "version": "4.1.0"}'
    node_modules/tailwindcss/index.js: JS(own-tailwind)
    node_modules/tailwindcss/index.css: "@theme { --spacing: 0.25rem; } @tailwind utilities;"
  at: [1, 13]
  says: Tailwind's server loads no JavaScript config
