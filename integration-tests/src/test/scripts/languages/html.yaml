version: 1
files:
  other.html: ""
steps:
  - case: the features of a page
  - open: README.md
    text: |
      # Markup

      ```html
      <section>
        <a href="other.html">Next</a>
        <ul><li>One</li></ul>
        <inp
      </section>
      ```
  - hover: <‸section
    contains: generic section of a document
  - complete: <inp‸
    accept: input
  - request: textDocument/linkedEditingRange
    at: <u‸l
    is: {ranges: [{text: ul, line: 6, column: 4}, {text: ul, line: 6, column: 21}]}
  - request: textDocument/documentLink
    is: [{range: {text: other.html, line: 5}, target: {$matches: '^file:.*/other\.html$'}}]
  - rename: <u‸l
    to: ol
    becomes: |
      # Markup

      ```html
      <section>
        <a href="other.html">Next</a>
        <ol><li>One</li></ol>
        <input
      </section>
      ```

  - case: a method that only the child knows gets the mapped position
  - edit: <input
    with: <p>‸
  - request: html/autoInsert
    at:
    params: {kind: autoClose}
    is: $0</p>

  - case: Tailwind does not start in a project without it
  - request: intarsia/status
    is: {children: {$contains: {id: html}, $lacks: {id: tailwind}}}
  - messages:
    is: []
