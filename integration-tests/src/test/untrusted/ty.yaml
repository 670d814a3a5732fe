# The user has ty ask uv for the environment, which would build the project.
- runs: [uv]
  never: [interpreter]
  config: |
    servers.pyright.enabled = false
    servers.ruff.enabled = false
    servers.ty.enabled = true
  env: { TY_UV: "1" }
  open: README.md
  files:
    README.md: |
      ```python
      count: int = "one"
      ```
    pyproject.toml: |
      [project]
      name = "shop"
      version = "1"
    .venv/pyvenv.cfg: "home = /usr/bin"
    .venv/bin/python: SH(interpreter)
    .venv/lib/python3.11/site-packages/shop.py: ""
  tools:
    uv: SH(uv)
  shims: [ty]
  finds: invalid-assignment
