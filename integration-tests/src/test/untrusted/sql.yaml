# The rule that is found is off by default, so the project's settings have reached sqruff.
- runs: [templater]
  env: { PYTHONPATH: JINJA }
  open: docs/a.md
  files:
    docs/a.md: |
      ```sql
      select a from t where secret = 1;
      ```
    .sqlfluff: |
      [sqlfluff]
      templater = jinja
      library_path = ROOT/macros
      rules = CV09
      [sqlfluff:rules:convention.blocked_words]
      blocked_words = secret
    macros/__init__.py: PY(templater)
  shims: [sqruff]
  finds: CV09
  says: none of the templaters

# This sqruff has Jinja at hand whatever its PYTHONPATH, as one in a data team's environment would.
- runs: [comment]
  editor-only: true
  open: a.md
  files:
    a.md: |
      ```sql
      -- sqlfluff:templater:jinja
      select a from t;
      ```
    .sqlfluff: |
      [sqlfluff]
      library_path = ROOT/macros
    macros/__init__.py: PY(comment)
  tools:
    sqruff: |
      #!/usr/bin/env python3
      import glob, sys
      sys.path += ["JINJA", *glob.glob("JINJA/../../servers/sqruff/*/lib/*/site-packages")]
      from sqruff.main import main
      main()
  says: none of the templaters
