# The rule that is found is off by default, so the project's settings have reached sqruff.
- runs: [templater]
  env: { PYTHONPATH: JINJA }
  open: docs/a.md
  files:
    docs/a.md: &block |
      ```sql
      -- sqlfluff:templater:jinja
      select a from t where secret = 1;
      ```
    .sqlfluff: |
      [sqlfluff]
      templater = jinja
      rules = CV09
      [sqlfluff:templater:jinja]
      library_path = ROOT/macros
      [sqlfluff:rules:convention.blocked_words]
      blocked_words = secret
    macros/__init__.py: PY(templater)
  shims: [sqruff]
  finds: CV09
  says: without the templater

- runs: [templater]
  editor-only: true
  env: { PYTHONPATH: JINJA }
  open: docs/a.md
  files:
    docs/a.md: *block
    pyproject.toml: |
      [tool.sqruff.core]
      "templ\u0061ter" = "jinja"
      library_path = "ROOT/macros"
    macros/__init__.py: PY(templater)
