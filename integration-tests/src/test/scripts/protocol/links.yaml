version: 1
files: {}
config:
  servers:
    linking:
      command: [fake-child]
      languages: [linking]
      initialization-options:
        on:
          textDocument/hover:
            answer: {contents: "{{uri}}#L2 {{uri}}#L1C2-L2C3 {{uri}}:2:1 {{uri}}#part"}
steps:
  - open: a.md
    text: |
      # Links

      > ```ts
      > function area() {}
      > /** See {@link area}. */
      > function twice() {}
      > ```

      - ```json
        {
          "size": {"$ref": "#/unit"},
          "unit": 1
        }
        ```

      > ```linking
      > one
      > two
      > ```

  - case: a link in a hover leads to the line and column of the host
  - hover: twice
    is: {$matches: '/a\.md#L4(,|%2C)3\)'}

  - case: so does one in the documentation of a completion
  - edit: function twice() {}‸
    with: " twi‸"
  - complete:
    resolve: twice
    json: {documentation: {value: {$matches: '/a\.md#L4(,|%2C)3\)'}}}

  - case: and the target of a document link
  - request: textDocument/documentLink
    is: [{target: {$matches: '/a\.md#12,13$'}}]

  - case: every usual way to write a place is mapped, and any other fragment stays
  - hover: o‸ne
    is: {$matches: 'a\.md#L18 \S+a\.md#L17C4-L18C5 \S+a\.md:18:3 \S+a\.md#part'}
