version: 1
client: thin
files:
  package.json: |
    { "devDependencies": { "tailwindcss": "^4.0.0" } }
  src/styles/app.css: |
    @import "tailwindcss";

    @theme {
      --color-walnut: #5d432c;
    }
steps:
  - case: Tailwind finds its entry file and hovers a class, for a client that never answers
  - open: README.md
    text: |
      # Card

      > ```html
      > <div class="p-4 bg-wal‸"></div>
      > ```
  - hover: p-4
    contains: padding
    json: {range: {text: p-4, line: 4}}
    eventually: true

  - case: it completes the project's own classes
  - complete:
    contains: bg-walnut
    eventually: true
  - complete:
    accept: bg-walnut
    eventually: true
    becomes: |
      # Card

      > ```html
      > <div class="p-4 bg-walnut"></div>
      > ```

  - case: the HTML server answers in the same region
  - hover: <d‸iv
    contains: The div element
