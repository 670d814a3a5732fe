# All need `intarsia` on PATH. They run serially, since one run shares its language servers.
- id: intarsia-check
  name: Check embedded code
  entry: intarsia check --quiet
  language: system
  types: [text]
  require_serial: true
- id: intarsia-check-affected
  name: Check the embedded code that a commit may break
  entry: intarsia check --quiet --affected
  language: system
  pass_filenames: false
  always_run: true
- id: intarsia-format
  name: Format embedded code
  entry: intarsia format --quiet
  language: system
  types: [text]
  require_serial: true
