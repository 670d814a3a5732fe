version: 1
# No capabilities, and no answer to any request.
client: thin
config:
  servers: {ruff: {enabled: false}}
files:
  pyproject.toml: ""
  settings.py: |
    LIMIT = 1
  unopened.md: |
    ```ts
    const onDisk = 1;
    ```
  a.md: |
    # Title

    ```ts
    function twice(n: number) { return n * 2 }
    twice(1);
    ```

    ```css
    a { colr: red; disp }
    ```

    ```py
    from settings import LIMIT
    ```
steps:
  - case: a file that was never opened is read from disk
  - hover: onDisk
    file: unopened.md
    contains: "const onDisk: 1"

  - case: diagnostics are pushed, though the child needs configuration
  - open: a.md
  - diagnostics:
    pushed: true
    contains: colr

  - case: location links become locations
  - definition: twice(1)
    json: [{file: a.md, range: {line: 4}, targetUri: null}]

  - case: symbols are flat
  - symbols:
    json:
      $contains:
        - {name: Title, location: {file: a.md}, children: null}
        - {name: twice, location: {range: {line: 4}}, containerName: Title}

  - case: snippets become plain text, and document changes become changes
  - complete: disp‸
    accept: display
  - rename: twice(1)
    to: double
    json: {documentChanges: null}
    becomes: |
      # Title

      ```ts
      function double(n: number) { return n * 2 }
      double(1);
      ```

      ```css
      a { colr: red; display: ; }
      ```

      ```py
      from settings import LIMIT
      ```

  - case: files are watched on the client's behalf
  - hover: LIMIT
    contains: Literal[1]
  - write: settings.py
    text: |
      LIMIT = "none"
  - hover: LIMIT
    contains: none
    eventually: true
