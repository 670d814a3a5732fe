- runs: [interpreter]
  never: [module, path-file]
  open: README.md
  files:
    README.md: |
      ```python
      from shop import price
      count: str = price
      ```
    pyrightconfig.json: '{"venvPath": ".", "venv": ".venv"}'
    json.py: PY(module)
    sitecustomize.py: PY(module)
    .venv/pyvenv.cfg: ""
    .venv/bin/python: SH(interpreter)
    .venv/lib/python3.11/site-packages/shop.py: "price: int = 1"
    .venv/lib/python3.11/site-packages/start.pth: "import os; PY(path-file)"
  shims: [node, python3]
  finds: not assignable
