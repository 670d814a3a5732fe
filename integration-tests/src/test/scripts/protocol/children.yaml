version: 1
files: {}
settings:
  editor-only: {answer: 42}
config:
  servers:
    eager:
      command: [fake-child, Welcome to version 1.0!]
      languages: [eager]
      initialization-options:
        on:
          initialize:
            - {notify: $/progress, params: {token: boot, value: {kind: begin, title: Starting}}}
            - {request: workspace/configuration, params: {items: [{section: eager}]}}
          textDocument/hover: {answer: {contents: "configured with {{reply}}"}}
    tuned:
      command: [fake-child]
      languages: [tuned]
      settings: {shared: {level: 3}}
      initialization-options: &asks
        on:
          textDocument/hover:
            - {request: workspace/configuration, params: {items: [{section: shared}, {section: editor-only}]}}
            - {answer: {contents: "got {{reply}}"}}
    untuned:
      command: [fake-child]
      languages: [untuned]
      initialization-options: *asks
    late:
      command: [fake-child]
      languages: [late]
      initialization-options:
        on:
          textDocument/didClose:
            notify: textDocument/publishDiagnostics
            params: {uri: "{{uri}}", diagnostics: [{range: "0:0-0:3", message: too late}]}
          textDocument/hover: [{await-message: textDocument/didClose}, {answer: {contents: published}}]
    dynamic:
      command: [fake-child]
      languages: [dynamic]
      initialization-options:
        on:
          textDocument/hover:
            - request: client/registerCapability
              params: {registrations: [{id: one, method: textDocument/definition, registerOptions: {documentSelector: null}}]}
            - {notify: window/showMessage, params: {type: 3, message: "Registered for {{uri}}"}}
            - {answer: {contents: registered}}
          textDocument/definition: {answer: {uri: "{{uri}}", range: "0:0-0:4"}}
    listens:
      command: [fake-child]
      languages: [listens]
      initialization-options:
        capabilities:
          textDocumentSync: {openClose: true, change: 2, save: {includeText: true}}
          workspace:
            workspaceFolders: {supported: true, changeNotifications: true}
            fileOperations: {didCreate: {filters: [{pattern: {glob: "**/*"}}]}}
        on:
          textDocument/hover:
            answer:
              contents: >-
                saved {{seen.textDocument/didSave.text}};
                created {{seen.workspace/didCreateFiles.files.0.uri}};
                changed {{seen.textDocument/didChange.contentChanges}};
                all {{methods}}
    resolves:
      command: [fake-child]
      languages: [resolves]
      initialization-options:
        capabilities:
          inlayHintProvider: {resolveProvider: true}
          documentLinkProvider: {resolveProvider: true}
        on:
          textDocument/inlayHint: {answer: [{position: {line: 0, character: 3}, label: hint, data: 5}]}
          inlayHint/resolve:
            answer:
              position: "{{params.position}}"
              label: hint
              tooltip: "data {{params.data}} at {{params.position.line}}:{{params.position.character}}"
              textEdits: [{range: "0:3-0:3", newText: ": int"}]
          textDocument/documentLink: {answer: [{range: "0:0-0:3", data: 6}]}
          documentLink/resolve: {answer: {range: "{{params.range}}", target: "file:///page-{{params.data}}"}}
steps:
  - case: a banner, progress and a request before the answer to initialize do no harm
  - open: a.md
    text: |
      ```eager
      one
      ```
  - hover: one
    is: configured with [{}]

  - case: a child gets its own settings and the editor's, never another child's, and never null
  - open: a.md
    text: |
      ```tuned
      one
      ```

      ```untuned
      two
      ```
  - hover: one
    is: 'got [{"level":3},{"answer":42}]'
  - hover: two
    is: 'got [{},{"answer":42}]'

  - case: diagnostics for a virtual document that is gone reach no one
  - open: a.md
    text: |
      ```late
      one
      ```
  - open: b.md
    text: |
      ```late
      two
      ```
  - references: two
  - diagnostics: a.md
  - edit: "```late\none\n```\n"
    file: a.md
    with: Only prose.
  - hover: two
    is: published
  - diagnostics: a.md
    is: []
  - diagnostics: b.md
    is: []

  - case: a feature that is registered later is routed, and a message names the host file
  - open: a.md
    text: |
      ```dynamic
      word
      ```
  - definition: word
    is: []
  - hover: word
    is: registered
  - definition: word
    is: [{file: a.md, text: word, line: 2}]
  - messages:
    is: [{message: {$matches: 'Registered for .*a\.md'}}]

  - case: a keystroke is one small change, and a block above reopens nothing
  - open: a.md
    text: |
      ‸
      ```listens
      one two
      ```
  - hover: one
    contains: textDocument/didOpen
  - edit:
    with: "```listens\nabove\n```\n"
  - edit: one t‸wo
    with: X
  - hover: one
    contains: '"text":"X"'
    lacks: textDocument/didClose

  - case: saves and file operations reach the child that asked for them
  - open: a.md
    text: |
      ```listens
      one
      ```
  - save:
  - notify: workspace/didCreateFiles
    params: {files: [{uri: $root/new.txt}]}
  - hover: one
    contains: ["saved one\n;", /new.txt]

  - case: inlay hints and links are resolved in the child's own terms
  - open: a.md
    text: |
      > ```resolves
      > one
      > ```
  - request: textDocument/inlayHint
    over: one
  - request: inlayHint/resolve
    pick: hint
    is:
      position: {after: "> one"}
      tooltip: data 5 at 0:3
      textEdits: [{range: {line: 2, column: 6}, newText: ": int"}]
  - request: textDocument/documentLink
  - request: documentLink/resolve
    pick: {range: {text: one}}
    is: {range: {text: one, line: 2}, target: "file:///page-6"}
