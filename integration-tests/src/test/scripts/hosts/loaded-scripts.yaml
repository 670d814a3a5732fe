version: 1
files:
  js/cart.js: |
    /** Adds an item. */
    function addItem(name) { return name.length; }
    const LIMIT = 3;
  js/other.js: |
    function addItem() {}
    function onlyThere() {}
  js/module.js: |
    export function hidden() {}
steps:
  - case: scripts and handlers see what the page loads
  - open: other.html
    text: |
      <script src="js/other.js"></script>
      <script>addItem(); onlyThere();</script>
  - definition: addItem
    is: [{file: js/other.js}]
  - open: pages/shop.html
    text: |
      <script src="https://example.org/a.js"></script>
      <script src="missing.js"></script>
      <script src="../js/module.js" type="module"></script>
      <script src="/js/cart.js?v=2"></script>
      <button onclick="addItem('tea')">Add</button>
      <script type="module">console.log(LIMIT, ‸);</script>
  - complete:
    contains: [LIMIT, addItem]
    lacks: [{label: onlyThere}, {label: hidden, detail: null}]
  - hover: addItem
    contains: ["function addItem(name: any)", Adds an item.]
  - definition: LIMIT
    is: [{file: js/cart.js, line: 3}]
  - diagnostics:
    is: []

  - case: a rename reaches the file and the page, and no other page
  - rename: addItem
    to: add
    contains: [{file: js/cart.js, line: 2}, {file: pages/shop.html, line: 5}]
    lacks: [{file: other.html}, {file: js/other.js}]

  - case: the page follows its list of scripts
  - edit: /js/cart.js
    with: /js/other.js
  - definition: LIMIT
    is: []
