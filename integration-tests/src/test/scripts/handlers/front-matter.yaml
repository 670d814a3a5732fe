version: 1
files:
  post.schema.json: '{"properties": {"draft": {"type": "boolean"}, "title": {"description": "From the schema."}}}'
steps:
  - case: merged with the YAML server
  - open: a.md
    text: |
      ---
      # yaml-language-server: $schema=./post.schema.json
      title: A
      ‸
      ---

      ```yaml
      author: B
      ```
  - hover: ti‸tle
    eventually: true
    contains: [From the schema, "https://developer.mozilla.org/en-US/docs/Web/HTML/Reference/Elements/title"]
  - complete:
    contains: [draft, description]
    lacks: [title, noscript]
  - hover: au‸thor
    lacks: MDN

  - case: by block
  - open: b.md
    text: |
      ---
      base:
        target: _b
      link:
        - rel: sty
          hr
      meta:
        - name: robots
          content: no
        - na
      seo:
        title: C
      ---
  - complete: _b‸
    contains: _blank
  - complete: sty‸
    contains: stylesheet
  - complete: hr‸
    contains: href
    lacks: [rel, viewport]
  - complete: no‸
    contains: noindex
  - complete: "- na‸\nseo"
    contains: [name, viewport]
  - hover: ro‸bots
    contains: crawlers
  - hover: ti‸tle
    lacks: MDN

  - case: TOML
  - open: c.md
    text: |
      +++
      [base]
      target = ‸
      +++
  - complete:
    accept: _top
    becomes: |
      +++
      [base]
      target = "_top"
      +++
