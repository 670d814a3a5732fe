version: 1
files: {}
capabilities:
  workspace:
    workspaceEdit: {snippetEditSupport: true, changeAnnotationSupport: {groupsOnLabel: true}}
  textDocument:
    completion:
      completionList: {applyKindSupport: true}
      completionItem: {resolveSupport: {properties: [detail, textEdit]}}
  experimental: {snippetTextEdit: true, hoverActions: true}
config:
  servers:
    careful:
      command: [fake-child]
      languages: [careful]
      initialization-options:
        capabilities: {renameProvider: true}
        on:
          textDocument/hover: {answer: {contents: "Told {{seen.initialize.capabilities}}"}}
          textDocument/rename:
            answer:
              changeAnnotations: {doubt: {label: In a comment, needsConfirmation: true}}
              documentChanges:
                - textDocument: {uri: "{{uri}}", version: null}
                  edits:
                    - {range: "0:0-0:3", newText: new}
                    - {range: "1:2-1:5", newText: new, annotationId: doubt}
steps:
  - open: a.md
    text: |
      > ```careful
      > old
      > # old
      > ```

  - case: a child is promised only what is mapped
  - hover: old
    contains: [changeAnnotationSupport, hoverActions, '"properties":["detail"]']
    lacks: [snippetEditSupport, snippetTextEdit, applyKindSupport]

  - case: an edit that wants to be confirmed still does, and no other
  - request: textDocument/rename
    at: old
    params: {newName: new}
    is:
      changeAnnotations: {doubt: {needsConfirmation: true}}
      documentChanges:
        - edits:
            - {range: {line: 2}, annotationId: null}
            - {range: {line: 3}, annotationId: doubt}
