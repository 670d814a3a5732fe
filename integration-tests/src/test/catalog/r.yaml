version: 1
files: {}
steps:
  - case: chunks share a scope, and a line of options is the page's
  - open: a.qmd
    text: |
      ```{r}
      #| label: setup
      double.it <- function(x) 2 * x
      ```

      ```{r}
      #| echo: false
      <<setup>>
      double.it(nchar("a"))
      ```
  - definition: double.i‸t(nchar
    eventually: true
    is: [{line: 3}]
  - hover: nc‸har
    eventually: true
    contains: Count the Number of Characters
  - diagnostics:
    is: [{line: 3, code: object_name_linter}]
  - rename: double.i‸t(nchar
    to: twice
    is: [{line: 3}, {line: 9}]

  - case: a chunk that runs is an error if it does not parse
  - open: b.Rmd
    text: |
      ```{r first, echo=FALSE}
      a <- c(1 2)
      ```
  - diagnostics:
    is: [{line: 2, severity: error}]

  - case: examples are checked in a reading that parses
  - open: c.md
    text: |
      ```r
      > a <- 1
      > a
      [1] 1
      ```

      ```r
      sum(<your numbers>)
      ```

      ```r
      b <- c(1 2)
      ```

      ```r
      d <- c(3 4)
      ```
  - diagnostics:
    is: [{line: 12, severity: error}, {line: 16, severity: error}]

  - case: formatting leaves the options
  - open: d.qmd
    text: |
      ```{r}
      #| fig-width: 3
      a<-c(1,2)
      ```
  - format:
    becomes: |
      ```{r}
      #| fig-width: 3
      a <- c(1, 2)
      ```
