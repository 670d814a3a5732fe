version: 1
files:
  package.json: |
    { "type": "module" }
steps:
  - case: the front matter and the template are checked together
  - open: index.astro
    text: |
      ---
      const title = "Walnut";
      const width: number = title;
      ---

      <h1>{title.toUpperCase()} {width}</h1>
  - diagnostics:
    contains: {text: width, line: 3, code: 2322}
    lacks: {text: title}
  - hover: "{ti‸tle"
    contains: Walnut
  - complete: "title.‸toUpper"
    contains: toLowerCase
  - definition: "{ti‸tle"
    is: [{text: title, line: 2}]
  - rename: const ti‸tle
    to: wood
    is: [{line: 2}, {line: 3}, {line: 6}]
