version: 1
files:
  a.md: |
    # Title

    Some prose.

    ## Usage

    ```ts
    function twice(n: number) {
      const result = n * 2;
      return result;
    }
    ```

    ## Licence

    MIT
steps:
  - case: the outline has the blocks' symbols under their headings
  - open: a.md
  - symbols:
    is:
      - name: Title
        line: 1
        children:
          - {name: Usage, line: 5, children: [{name: twice, kind: function, line: 8}]}
          - {name: Licence, line: 14}

  - case: sections, fences and the code in them fold
  - folding:
    contains:
      - {line: 1, last-line: 16}
      - {line: 5}
      - {line: 7}
      - {line: 8, last-line: 10}

  - case: a selection grows from the code out into the document
  - request: textDocument/selectionRange
    at: return re‸sult
    params: {positions: [$position]}
    is: [{range: {text: result, line: 10}, parent: {range: {text: return result;}}}]
  - request: textDocument/selectionRange
    at: return re‸sult
    params: {positions: [$position]}
    is: [{$contains: '"text":"## Usage'}]
  - request: textDocument/selectionRange
    at: Some pr‸ose
    params: {positions: [$position]}
    is: [{range: {text: {$contains: prose}}, parent: {range: {text: {$contains: Some prose.}}}}]
