# intarsia script --install examples/sveltex/tour.yaml
version: 1
steps:
  - open: waves.sveltex

  - case: A type error in the script, and an unknown command in the math
  - diagnostics:
    is:
      - {text: speed, line: 9, severity: error}
      - {text: \alp, code: unknown-command}

  - case: Math completes and explains itself
  - complete: \alp‸
    accept: \alpha
  - diagnostics:
    is: [speed]
  - hover: \fr‸ac
    contains: '\frac{numerator}{denominator}'

  - case: So does the front matter
  - hover: descr‸iption
    contains: developer.mozilla.org

  - case: The outline
  - symbols:
    contains: {name: Waves, children: {$contains: Damping}}
