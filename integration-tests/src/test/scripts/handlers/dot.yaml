version: 1
files:
  app/package.json: '{"dependencies": {"@hua-labs/dot": "^0.3.0"}}'
  asked/intarsia.toml: "handlers.dot = { enabled = true, target = 'native' }"
config: {servers: {typescript: {enabled: false}}}
steps:
  - case: eight spellings
  - open: app/a.tsx
    text: |
      dot("p-4 no1"); dot('no2'); dot(`no3 p-${size} ${more}`);
      <a dot="no4"><b dot='no5' /><b dot={"no6"} /><b dot={'no7'} /><b dot={`no8`} /></a>;
      dot("md:hover:p-4 !m-2 -m-2 divide-y bg-gradient-to-r group w-[3px] never:p-4");
      // dot("a")
      obj.dot("b"); <a data-dot="c" />; dot("p-" + size);
  - diagnostics:
    is: [{text: no1, severity: warning}, no2, no3, no4, no5, no6, no7, no8, "never:p-4"]
  - hover: hover:p‸-4
    contains: ["padding: 16px;", "md, hover"]

  - case: completion
  - open: app/b.ts
    text: dot("flex hover:bg-red-5‸")
  - complete:
    accept: hover:bg-red-500
    becomes: dot("flex hover:bg-red-500")
  - open: app/c.js
    text: dot("‸"); dot("center")
  - complete:
    trigger: '"'
    contains: ["hover:", flex, {label: p-4, detail: "padding: 16px;"}]
    json: {isIncomplete: true}
  - complete: center‸
    contains: items-center

  - case: only where it is used or asked for
  - open: other.ts
    text: dot("nope")
  - diagnostics:
    is: []
  - open: asked/a.md
    text: |
      ```js
      dot("blur-md nope")
      ```
  - diagnostics:
    is: [nope]
  - hover: bl‸ur
    contains: "On native this is dropped: filter."
