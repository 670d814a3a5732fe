version: 1
files:
  graphql.config.yml: "schema: schema.graphql"
  schema.graphql: |
    type Query { user: User }
    type User { name: String }
steps:
  - open: a.md
    text: |
      ```graphql
      query Q { user { ‸nam } }
      ```
  - diagnostics:
    eventually: true
    contains: {line: 2, column: 18, severity: error}
  - complete:
    contains: name
