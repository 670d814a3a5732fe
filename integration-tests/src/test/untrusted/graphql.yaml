- runs: [config]
  open: README.md
  files:
    README.md: &block |
      ```graphql
      query Q { user { nam } }
      ```
    package.json: "{}"
    graphql.config.js: JS(config) module.exports = {};
  shims: [node]
  says: only the schema files

- runs: [schema-module]
  editor-only: true
  open: README.md
  files:
    README.md: *block
    graphql.config.yml: "schema: [schema.graphql, more.js]"
    schema.graphql: &schema "type Query { user: User } type User { name: String }"
    more.js: JS(schema-module)
  finds: Cannot query field
  says: only the schema files

# The module stands in for the network, so the address is never reached.
- runs: [custom-fetch]
  editor-only: true
  open: README.md
  files:
    README.md: *block
    .graphqlrc.yml: |
      projects:
        default:
          schema:
            - schema.graphql
            - http://shop.invalid/: { customFetch: "ROOT/fetch.cjs#fetch" }
    schema.graphql: *schema
    fetch.cjs: JS(custom-fetch) exports.fetch = () => Promise.reject(new Error("offline"));
  finds: Cannot query field
  says: only the schema files
