version: 1
files:
  package.json: '{"dependencies": {"pg": "8"}}'
  shop/package.json: '{"dependencies": {"mysql2": "3"}}'
steps:
  - case: queries are read in the driver's dialect, with their parameters, holes and pieces
  - open: a.ts
    text: |
      declare const sql: any, gql: any, id: any, tags: any;
      sql`select ${id} as x from t where a = $1 and tags @> ${tags}`;
      sql`select a from t where b = ? and c = :c limit ${id}`;
      sql`select a from t ${tags} order by a`;
      sql`and a = 1`;
      gql`${id}`;
  - diagnostics:
    is: []
  - open: shop/a.py
    text: |
      # language=sql
      query = "select `a` from t where b = %s limit ?, ?"
  - diagnostics:
    is: []

  - case: broken SQL is an error, and so is broken GraphQL in a project with no schema
  - open: b.ts
    text: |
      declare const sql: any, gql: any;
      sql`selec a from t`;
      sql`select a from t where (b = 1`;
      sql`select a from t where b = 1 adn c = 2`;
      gql`query Q { a(b: ) }`;
  - diagnostics:
    eventually: true
    is:
      - {line: 2, severity: error, code: PRS}
      - {line: 3, severity: error}
      - {line: 4, severity: error, code: PRS}
      - {line: 5, severity: error}

  - case: a piece of GraphQL in a page is no mistake
  - open: a.md
    text: |
      ```graphql
      user { name }
      ```
      ```graphql
      name: String!
      ```
  - diagnostics:
    lacks: {severity: error}

  - case: the GraphQL server goes on answering after a query that parses
  - open: c.md
    text: |
      ```graphql
      query Q { name }
      ```
  - diagnostics:
    is: []
  - edit: name
    with: "name("
  - diagnostics:
    eventually: true
    contains: {severity: error}
