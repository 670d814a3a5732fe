version: 1
config:
  servers:
    json:
      settings:
        json:
          schemas:
            - fileMatch: [tsconfig.json]
              schema: {properties: {strict: {type: boolean}}}
files:
  tsconfig.json: |
    { "strict": "the real file" }
  app.schema.json: |
    {
      "properties": {
        "retries": { "type": "integer", "description": "How often to try again." },
        "verbose": { "type": "boolean" }
      }
    }
steps:
  - case: two valid blocks are two documents
  - open: README.md
    text: |
      ```json
      { "a": 1 }
      ```

      ```json
      { "a": 2 }
      ```
  - diagnostics:
    is: []
  - edit: '"a": ⟦2⟧'
    with: 2 "b"
  - diagnostics:
    contains: {text: '"b"', line: 6, severity: error}
    lacks: {line: 2}

  - case: a schema beside the host file applies
  - open: README.md
    text: |
      ```json
      {
        "$schema": "./app.schema.json",
        "retries": "three"
      }
      ```
  - diagnostics:
    is: [{text: '"three"', line: 4}]
  - hover: retries
    contains: How often to try again
  - edit: '"three"'
    with: "3,\n  ‸"
  - complete:
    contains: verbose

  - case: a title picks the rules of that file, and does not shadow it
  - open: README.md
    text: |
      ```json title="tsconfig.json"
      {
        // Comments are allowed here.
        "strict": 1
      }
      ```
  - diagnostics:
    is: [{text: "1", line: 4, message: {$contains: boolean}}]
  - open: tsconfig.json
    language: jsonc
  - diagnostics:
    is: ['"the real file"']
  - diagnostics: README.md
    is: [{text: "1", line: 4}]
