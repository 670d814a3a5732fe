version: 1
files:
  a.md: |
    # Animals

    ```cpp
    int twice(int n);
    struct Animal { virtual int legs() { return 0; } };
    ```

    - A dog:

      ```c++
      struct Dog : Animal { int legs() override { return twice(2); } };
      int twice(int n) { return n * 2; }
      int count() {
        int total = twice(21)
        return total;
      }
      ```

    ```ts
    interface Pet { name: string }
    ```
steps:
  - open: a.md

  - case: a diagnostic and its fix
  - diagnostics:
    is: [{source: clang, code: expected_semi_declaration}]
  - actions: "twice(21)\n    return"
    accept: insert ';'
  - diagnostics:
    is: []

  - case: declaration and definition differ
  - declaration: twice(21
    is: [{file: a.md, text: twice, line: 4}]
  - definition: twice(21
    is: [{file: a.md, text: twice, line: 12}]

  - case: type hierarchy
  - request: textDocument/prepareTypeHierarchy
    at: Dog
    is: [{name: Dog, file: a.md, selectionRange: {text: Dog, line: 11}}]
  - request: typeHierarchy/supertypes
    pick: Dog
    params: {item: $item}
    is: [{name: Animal, file: a.md, selectionRange: {text: Animal, line: 5}}]
  - request: typeHierarchy/subtypes
    pick: Animal
    params: {item: $item}
    is: [{name: Dog, file: a.md, selectionRange: {text: Dog, line: 11}}]

  - case: a method that only the child knows has its URIs and positions mapped
  - request: textDocument/symbolInfo
    at: twice(21
    is: [{name: twice, declarationRange: {file: a.md, range: {text: twice, line: 4}}}]

  - case: the tokens of two servers with different legends keep their types
  - tokens:
    contains:
      - {text: twice, line: 4, type: function}
      - {text: n, line: 4, type: parameter}
      - {text: Dog, line: 11, type: class}
      - {text: legs, line: 11, type: method}
      - {text: Pet, line: 20, type: interface}
      - {text: name, line: 20, type: property}

  - case: formatting on typing indents the new line
  - open: b.md
    text: |
      > ```c
      > int main(void) {
      >   int a = 1;
      > ‸return a;
      > }
      > ```
  - request: textDocument/onTypeFormatting
    at:
    params: {ch: "\n", options: {tabSize: 2, insertSpaces: true}}
    apply: true
    becomes: |
      > ```c
      > int main(void) {
      >   int a = 1;
      >   return a;
      > }
      > ```
