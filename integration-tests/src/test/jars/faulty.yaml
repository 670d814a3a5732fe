version: 1
files: {}
steps:
  - open: a.md
    text: |
      # hang

      ```css
      a { color: red }
      ```
  - edit: color
    with: colr
  - diagnostics:
    is: [{text: colr}]
  - messages:
    is:
      - message: {$contains: damaged.jar cannot be read as a jar}
      - message: The handler Throws in faulty.jar threw java.lang.AssertionError, and is off for this session.
      - message: The handler Hangs in faulty.jar took more than 5 seconds, and is off for this session.
