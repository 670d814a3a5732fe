version: 1
files:
  app.schema.json: |
    {
      "properties": {
        "retries": { "type": "integer", "description": "How often to try again." },
        "server": {
          "type": "object",
          "required": ["host", "port"],
          "properties": {
            "host": { "type": "string", "default": "localhost" },
            "port": { "type": "integer", "default": 80 }
          }
        }
      }
    }
steps:
  - case: a schema beside the host file applies
  - open: README.md
    text: |
      ```yml
      # yaml-language-server: $schema=./app.schema.json
      retries: three
      ```
  - diagnostics:
    is: [{text: three, line: 3}]
  - hover: retries
    contains: How often to try again

  - case: front matter is YAML, apart from the blocks
  - open: README.md
    text: |
      ---
      title: One
      title: Two
      ---

      ```yaml
      title: Three
      ```
  - diagnostics:
    is: [{line: 3, message: {$contains: unique}}]

  - case: a completion of several lines stays inside its list item
  - open: README.md
    text: |
      1. Configure it:

         ```yaml
         # yaml-language-server: $schema=./app.schema.json
         serv‸
         ```
  - complete:
    accept: {label: server, kind: property}
    becomes: |
      1. Configure it:

         ```yaml
         # yaml-language-server: $schema=./app.schema.json
         server:
           host: localhost
           port: 80
         ```

  - case: and inside a quoted list item
  - open: README.md
    text: |
      > - ```yaml
      >   # yaml-language-server: $schema=./app.schema.json
      >   serv‸
      >   ```
  - complete:
    accept: {label: server, kind: property}
    becomes: |
      > - ```yaml
      >   # yaml-language-server: $schema=./app.schema.json
      >   server:
      >     host: localhost
      >     port: 80
      >   ```
