version: 1
files: {}
steps:
  - case: preformatted text keeps its spaces in a fence, a template and a page
  - open: pre.md
    text: |
      ```html
      <div><pre>a   b</pre><p   id="a">c   d</p></div>
      ```
  - format:
    becomes: |
      ```html
      <div>
        <pre>a   b</pre>
        <p id="a">c d</p>
      </div>
      ```
  - open: pre.ts
    text: |
      const view = html`
        <div><pre>a   ${b}</pre></div>
      `;
  - format:
    becomes: |
      const view = html`
        <div>
          <pre>a   ${b}</pre>
        </div>
      `;
  - open: pre.html
    text: |
      <div><p style="white-space: pre">a   b</p><pre>a   b</pre></div>
  - format:
    becomes: |-
      <div>
        <p style="white-space: pre">a   b</p>
        <pre>a   b</pre>
      </div>

  - case: attributes keep the lines that they were given
  - open: lit.ts
    text: |
      const view = html`
        <my-field
          .value=${value}
          ?disabled=${disabled}
          @input=${onInput}>
        </my-field>
      `;
  - format:
    unchanged: true

  - case: SQL gets layout and no lint fix, and the user hears why once
  - open: sql.md
    text: |
      ```sql
      delete from t where a   =   NULL
      ```

      ```sql
      select   X'ff' from t
      ```
  - format:
    becomes: |
      ```sql
      delete from t where a = NULL
      ```

      ```sql
      select X'ff' from t
      ```
  - format:
    unchanged: true
  - messages:
    contains: {message: {$contains: "sql.md was left as it is. Line 2: The server `sql` would change more than the layout."}}

  - case: template tags stay, and the YAML around them is formatted
  - open: tags.md
    text: |
      ```yaml
      host:   {{ db_host }}
      name:   '{{ name }}'
      plain:   'text'
      ```
  - format:
    becomes: |
      ```yaml
      host: {{ db_host }}
      name: '{{ name }}'
      plain: "text"
      ```

  - case: a string that holds a hole keeps its quotes
  - open: hole.sh
    text: |
      python3 - <<PY
      print( '$v','w' )
      PY
  - format:
    becomes: |
      python3 - <<PY
      print('$v', "w")
      PY

  - case: brackets around a hole stay, since it may hold any code
  - open: brackets.sh
    text: |
      python3 - <<PY
      for each in ($items): print(each)
      PY
  - format:
    unchanged: true

  - case: a key of a shell's map is no sum, and a prompt is no redirection
  - open: shell.md
    text: |
      ```sh
      echo   ${m[linux-x64]}
      m[linux-x64]=$((1+2))
      ```

      ```sh
      > npm install
      ```

      ```sh
      if true
      then echo `date`   >   out; fi
      ```
  - format:
    becomes: |
      ```sh
      echo ${m[linux-x64]}
      m[linux-x64]=$((1 + 2))
      ```

      ```sh
      > npm install
      ```

      ```sh
      if true; then echo $(date) >out; fi
      ```

  - case: a variant of Tailwind's is no declaration
  - open: apply.md
    text: |
      ```css
      a{@apply hover:underline;color:red}
      ```
  - format:
    becomes: |
      ```css
      a {
        @apply hover:underline;
        color: red
      }
      ```

  - case: includes, output lines and annotations stay for the tools that read them
  - open: marks.md
    text: |
      ```python
      --8<-- "a.py"
      ```

      ```python
      print( 1 )
      #> 1
      #tidy
      ```

      ```python
      f({  # (1)!
          "a": 1,
      })
      ```

      ```python
      g( 1 )  # (1)!
      ```
  - format:
    becomes: |
      ```python
      --8<-- "a.py"
      ```

      ```python
      print(1)
      #> 1
      # tidy
      ```

      ```python
      f({  # (1)!
          "a": 1,
      })
      ```

      ```python
      g(1)  # (1)!
      ```

  - case: a cell keeps its last semicolon, and an example loses it
  - open: cell.qmd
    text: |
      ```{python}
      x=1;
      plot( x );  # quietly
      ```

      ```python
      plot( x );
      ```
  - format:
    becomes: |
      ```{python}
      x = 1
      plot(x);  # quietly
      ```

      ```python
      plot(x)
      ```

  - case: lines that a fence names keep their code
  - open: lines.md
    text: |
      ```css {2}
      a{top:0}
      b{top:0}
      ```

      ```python hl_lines="2"
      a=1
      b=2; c=3
      ```

      ```python hl_lines="1"
      a=1
      b=2; c=3
      ```
  - request: intarsia/formatting
    params: {textDocument: {uri: $uri}, options: {tabSize: 2, insertSpaces: true}}
    json:
      leftAlone:
        - {line: 2, reason: {$contains: names by number}}
        - {line: 7, reason: {$contains: names by number}}
  - format:
    becomes: |
      ```css {2}
      a{top:0}
      b{top:0}
      ```

      ```python hl_lines="2"
      a=1
      b=2; c=3
      ```

      ```python hl_lines="1"
      a = 1
      b = 2
      c = 3
      ```

  - case: a block stays if its fence or a comment of the usual tools says so
  - open: out.md
    text: |
      <!-- prettier-ignore -->
      ```js
      a=1
      ```

      ```js
      b=1
      // prettier-ignore
      matrix(
        1,   0,
      )
      c=1
      ```

      ```html no-format
      <style>a{top:0}</style>
      ```

      <!-- prettier-ignore-start -->

      ```json
      {"a":1}
      ```

      <!-- prettier-ignore-end -->
      <!-- fmt:off -->
      ```py
      d=1
      ```
      <!-- fmt:on -->
      <!-- blacken-docs:off -->
      ```py
      e=1
      ```
      <!-- blacken-docs:on -->
      ```py
      f=1
      ```
  - format:
    is: [{line: 7}, {line: 7}, {line: 12}, {line: 12}, {line: 37}, {line: 37}]

  - case: such a block is still served
  - open: served.md
    text: |
      ```ts no-format
      const   count: number = "one";
      ```
  - diagnostics:
    contains: {text: count, severity: error}
