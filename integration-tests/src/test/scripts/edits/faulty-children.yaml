version: 1
files:
  real.txt: |
    old
config:
  languages:
    prefaced: {prelude: "generated\n"}
  servers:
    overshoots:
      command: [fake-child]
      languages: [overshoots]
      initialization-options:
        capabilities: {diagnosticProvider: &pull {interFileDependencies: false, workspaceDiagnostics: false}}
        on:
          textDocument/diagnostic: {answer: {kind: full, items: [{range: "0:4-90:0", message: long}]}}
          textDocument/hover: {answer: {contents: far, range: "0:0-90:5"}}
    prefaced:
      command: [fake-child]
      languages: [prefaced]
      initialization-options:
        capabilities: {diagnosticProvider: *pull, referencesProvider: true, renameProvider: true}
        on:
          textDocument/diagnostic:
            answer:
              kind: full
              items: [{range: "0:0-0:4", message: in the prelude}, {range: "1:0-1:3", message: in the block}]
          textDocument/references:
            answer: [{uri: "{{uri}}", range: "0:0-0:4"}, {uri: "{{uri}}", range: "1:0-1:3"}]
          textDocument/rename:
            answer:
              changes:
                "{{uri}}": [{range: "0:0-0:4", newText: new}, {range: "1:0-1:3", newText: new}]
                "{{seen.initialize.rootUri}}/real.txt": [{range: "0:0-0:3", newText: new}]
    defaults:
      command: [fake-child]
      languages: [defaults]
      initialization-options:
        capabilities: {completionProvider: {resolveProvider: true}}
        on:
          textDocument/completion:
            answer:
              isIncomplete: false
              itemDefaults: {editRange: {insert: "1:0-1:2", replace: "1:0-1:4"}, data: {secret: 7}}
              items:
                - {label: plain}
                - {label: own, textEdit: {newText: own, insert: "1:1-1:2", replace: "1:1-1:3"}}
          completionItem/resolve:
            answer:
              label: "{{params.label}}"
              detail: "secret {{params.data.secret}} at line {{params.textEdit.replace.start.line}}"
              textEdit: "{{params.textEdit}}"
              additionalTextEdits: [{range: "0:0-0:0", newText: "use one\nuse two\n"}]
    breaks:
      command: [fake-child]
      languages: [breaks]
      initialization-options:
        capabilities: {renameProvider: true, executeCommandProvider: {commands: [break]}, codeActionProvider: true}
        on:
          textDocument/rename:
            answer: &breaking
              changes:
                "{{uri}}": [{range: "0:0-0:3", newText: harmless}, {range: "1:0-1:3", newText: "```\n# Heading"}]
          textDocument/codeAction:
            answer: [{title: Break it, command: {title: Break it, command: break}}]
          workspace/executeCommand:
            - {request: workspace/applyEdit, params: {edit: *breaking}}
            - {answer: "applied: {{reply.applied}}"}
    related:
      command: [fake-child]
      languages: [related]
      initialization-options:
        capabilities:
          diagnosticProvider: *pull
          codeActionProvider: true
          executeCommandProvider: {commands: [where]}
        on:
          textDocument/diagnostic:
            answer:
              kind: full
              items:
                - range: "1:2-1:5"
                  message: bad
                  data: {range: "1:0-1:1"}
                  relatedInformation: [{message: first, location: {uri: "{{uri}}", range: "0:0-0:3"}}]
          textDocument/codeAction:
            answer:
              - title: >-
                  range {{params.context.diagnostics.0.range.start.line}}:{{params.context.diagnostics.0.range.start.character}},
                  data {{params.context.diagnostics.0.data.range.start.line}}
                command: {title: Where, command: where, arguments: [{uri: "{{uri}}", range: "1:2-1:5"}]}
          workspace/executeCommand:
            answer: "{{params.command}} {{params.arguments.0.range.start.line}}:{{params.arguments.0.range.start.character}}"
steps:
  - case: a range past the end of the virtual document stops at the end of the region
  - open: a.md
    text: |
      ```overshoots
      one two
      ```

      Prose.
  - diagnostics:
    is: [{message: long, text: {$matches: '\Atwo\n?\z'}}]
  - hover: one
    json: {range: {text: {$matches: '\Aone two\n?\z'}}}

  - case: a range in generated text never lands in the prose
  - open: a.md
    text: |
      Prose.

      ```prefaced
      old
      ```
  - diagnostics:
    contains: {message: in the block, text: old}
    lacks: [{line: 1}, {line: 2}, {line: 3}]
  - references: old
    is: [{text: old, line: 4}]

  - case: a rename that would change generated text changes nothing, not even a real file
  - rename: old
    to: new
    error: RequestFailed
    unchanged: true

  - case: default ranges, insert-and-replace ranges and edits on resolve are mapped
  - open: a.md
    text: |
      > ```defaults
      > first
      > ab‸cd
      > ```
  - complete:
    resolve: own
    json: {textEdit: {insert: {text: b, line: 3}, replace: {text: bc, line: 3}}}
  - complete:
    resolve: plain
    is: {detail: secret 7 at line 1}
  - complete:
    accept: plain
    becomes: |
      > ```defaults
      > use one
      > use two
      > first
      > plain
      > ```

  - case: an edit that would close the fence is refused whole
  - open: a.md
    text: |
      ```breaks
      one
      two
      ```
  - rename: one
    to: any
    error: RequestFailed
    unchanged: true

  - case: so is one that the child applies itself, and the child is told
  - actions: one
  - request: workspace/executeCommand
    pick: Break it
    params: {command: $item.command.command, arguments: $item.command.arguments}
    is: "applied: false"
    unchanged: true

  - case: a code action gives the child its own range and data back
  - open: a.md
    text: |
      Prose.

      > ```related
      > one
      > a bad one
      > ```
  - diagnostics:
    is: [{text: bad, line: 5, related: [{file: a.md, text: one, line: 4}]}]
  - actions: bad
    is: ["range 1:2, data 1"]

  - case: a command keeps the virtual positions in its arguments
  - request: workspace/executeCommand
    params: {command: $answer.0.command.command, arguments: $answer.0.command.arguments}
    is: where 1:2
