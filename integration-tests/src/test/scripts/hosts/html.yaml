version: 1
files: {}
steps:
  - case: classic scripts and handlers share a scope, and each fault is told once
  - open: page.html
    text: |
      <!-- <script>x(</script> -->
      <textarea><script>y(</script></textarea>
      <style>
        p { colr: red; }
      </style>
      <SCRIPT>
        function go(where) { return where.length; }
      </SCRIPT>
      <script type="importmap">{ "imports": {} ]</script>
      <p style="color: re‸">Text</p>
      <a onclick="if (a &amp;&amp; b) return go(&quot;x&quot;)">Go</a>
  - diagnostics:
    contains: [{text: colr, line: 4}, {line: 9, source: json}]
    lacks: [{line: 1}, {line: 2}, {line: 10}, {line: 11}]
  - complete:
    contains: red
  - hover: return g‸o(
    contains: function go
  - definition: return g‸o(
    is: [{text: go, line: 7}]
  - rename: function g‸o
    to: visit
    is: [{line: 7}, {line: 11}]

  - case: the markup goes to the HTML server
  - hover: <t‸extarea
    contains: textarea element

  - case: text that goes into an attribute is escaped for it
  - open: attribute.html
    text: |
      <script>const sizes = { "extra large": 1 };</script>
      <a onclick="sizes.‸">Go</a>
  - complete:
    accept: extra large
    becomes: |
      <script>const sizes = { "extra large": 1 };</script>
      <a onclick="sizes[&quot;extra large&quot;]">Go</a>

  - case: formatting goes from the inside out, and a second time changes nothing
  - open: untidy.html
    text: |
      <div><p>One</p>
      <script>
      let  a=1
      </script>
      </div>
  - format:
    contains: {line: 3}
  - hover: let ‸a = 1
    contains: number
  - format:
    unchanged: true

  - case: an HTML block in Markdown, and SVG
  - open: block.md
    text: |
      <div style="colr: red">Text</div>
  - diagnostics:
    is: [{text: colr}]
  - open: icon.svg
    text: |
      <svg><style>circle { fil: red; }</style></svg>
  - diagnostics:
    is: [{text: fil}]

  - case: CSS in a template in a script in HTML in a quoted fence
  - open: deep.md
    text: |
      > ```html
      > <script type="module">
      >   const sheet = css`
      >     a { colr: ${tint}; displ‸ }
      >   `;
      > </script>
      > ```
  - diagnostics:
    contains: {text: colr, line: 4, column: 11}
  - complete:
    accept: display
  - actions: colr
    accept: Rename to 'color'
    becomes: |
      > ```html
      > <script type="module">
      >   const sheet = css`
      >     a { color: ${tint}; display: ; }
      >   `;
      > </script>
      > ```
