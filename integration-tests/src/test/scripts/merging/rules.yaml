version: 1
files: {}
config:
  servers:
    high:
      command: [fake-child]
      languages: [duo]
      priority: 20
      initialization-options:
        capabilities:
          completionProvider: {resolveProvider: true, triggerCharacters: ["."]}
          referencesProvider: true
          renameProvider: true
          documentHighlightProvider: true
          semanticTokensProvider: {full: true, legend: {tokenTypes: [class, function], tokenModifiers: [static]}}
        on:
          textDocument/hover: {answer: {contents: {kind: markdown, value: from high}}}
          textDocument/completion: {answer: [{label: tall, data: 1}]}
          completionItem/resolve: {answer: {label: tall, detail: "high resolved {{params.data}}"}}
          textDocument/references: {answer: [{uri: "{{uri}}", range: "0:0-0:3"}]}
          textDocument/rename: {answer: {changes: {"{{uri}}": [{range: "0:0-0:3", newText: high}]}}}
          textDocument/documentHighlight: {error: out of order}
          textDocument/semanticTokens/full: {answer: {data: [0, 0, 3, 1, 1, 0, 8, 5, 0, 0]}}
    low:
      command: [fake-child]
      languages: [duo]
      priority: 10
      initialization-options:
        capabilities:
          completionProvider: {resolveProvider: true, triggerCharacters: [":"]}
          referencesProvider: true
          renameProvider: true
          documentHighlightProvider: true
          semanticTokensProvider: {full: true, legend: {tokenTypes: [variable, class], tokenModifiers: [readonly]}}
        on:
          textDocument/hover: {answer: {contents: from low}}
          textDocument/completion: {answer: {isIncomplete: false, items: [{label: short, data: 2}]}}
          completionItem/resolve: {answer: {label: short, detail: "low resolved {{params.data}}"}}
          textDocument/references:
            answer: [{uri: "{{uri}}", range: "0:0-0:3"}, {uri: "{{uri}}", range: "0:4-0:7"}]
          textDocument/rename: {answer: {changes: {"{{uri}}": [{range: "0:0-0:3", newText: low}]}}}
          textDocument/documentHighlight: {answer: [{range: "0:4-0:7"}]}
          textDocument/semanticTokens/full: {answer: {data: [0, 0, 3, 0, 0, 0, 4, 3, 0, 1]}}
    quick:
      command: [fake-child]
      languages: [uneven]
      initialization-options:
        capabilities: {completionProvider: {}}
        on:
          textDocument/completion: {answer: [{label: prompt}]}
    slow:
      command: [fake-child]
      languages: [uneven]
      initialization-options:
        capabilities: {completionProvider: {}}
        on:
          textDocument/completion: {await-message: shutdown}
steps:
  - open: a.md
    text: |
      ```duo
      one two three
      ```

      ```uneven
      word
      ```

  - case: hovers are stacked by priority
  - hover: one
    is: {$matches: '(?s)from high.*from low'}
    eventually: true

  - case: lists are joined without duplicates
  - references: one
    is: [one, two]

  - case: a failing server does not cost the other's answer
  - highlight: one
    is: [two]

  - case: each completion item is resolved by its own server
  - complete: one
    contains: [tall, short]
    eventually: true
  - complete: one
    resolve: short
    is: {detail: low resolved 2}
  - complete: one
    resolve: tall
    is: {detail: high resolved 1}

  - case: a trigger character asks only the server that named it
  - complete: one
    trigger: .
    is: [tall]
  - complete: one
    trigger: ":"
    is: [short]

  - case: tokens of two legends come in order, and the higher priority wins an overlap
  - tokens:
    is:
      - {text: one, type: function, modifiers: [static]}
      - {text: two, type: variable, modifiers: [readonly]}
      - {text: three, type: class, modifiers: []}

  - case: priority decides where only one can answer
  - rename: one
    to: any
    is: [{text: one, becomes: high}]

  - case: completion does not wait for a slow server, and says that it is incomplete
  - complete: word
    is: [prompt]
    json: {isIncomplete: true}
    eventually: true
