version: 1
config: {servers: {svelte: {enabled: false}}}
files:
  svelte.config.mjs: |
    export default { preprocess: { name: "sveltex", mathBackend: "none", configuration: {} } };
steps:
  - open: a.sveltex
    text: $\nope$
  - diagnostics:
    is: [\nope]
  - messages:
    is: [{message: {$contains: its Svelte config is not read}}]
