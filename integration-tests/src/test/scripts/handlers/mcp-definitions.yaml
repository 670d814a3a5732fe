version: 1
files:
  strict/intarsia.toml: |
    [handlers.mcp]
    preset = "strict"
    rules.tool-annotations-missing = "off"
steps:
  - open: a.md
    text: |
      > ```json
      > { "name": "get_é", "description": "Gets the weather of a city.",
      >   "inputSchema": { "properties": { "city": { "type": "string" } }, "required": [] } }
      > ```
  - diagnostics:
    is:
      - {text: '"get_é"', code: tool-annotations-missing, source: mcp}
      - {text: '"get_é"', code: tool-output-schema-missing}
      - {text: '"city"', line: 3, code: parameter-description-missing, severity: warning}
  - open: strict/tools.json
    text: '{"tools": [{"name": "a", "description": "Lists all the files of a folder."}]}'
  - diagnostics:
    is:
      - {code: tool-input-schema-missing, severity: error}
      - {code: tool-output-schema-missing, severity: warning}
  - open: other.json
    text: '{"name": "app", "description": "", "tools": [{"name": "gcc", "path": "/usr/bin"}]}'
  - diagnostics:
    is: []
