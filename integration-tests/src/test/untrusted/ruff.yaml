# The user has chosen uv to format with, which would build the project.
- runs: [uv]
  config: |
    servers.pyright.enabled = false
    servers.ruff.initialization-options.settings.format.backend = "uv"
  open: README.md
  files:
    README.md: |
      ```python
      print( f"a" )
      ```
    pyproject.toml: ""
  tools:
    uv: SH(uv)
  shims: [ruff]
  finds: F541
