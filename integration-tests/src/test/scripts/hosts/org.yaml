version: 1
files: {}
steps:
  - open: a.org
    text: |
      * Rates
      #+begin_src python :session :var net=100
        rate = 0.2
      #+end_src

      #+begin_src python :session
        print(net * rate  )
      #+end_src

      #+begin_src python
        print(rate)
      #+end_src

      #+begin_src css
        ,*{color:red}
      #+end_src
  - definition: net * ‸rate
    is: [{line: 3}]
  - diagnostics:
    contains: {line: 11, text: rate}
    lacks: {line: 7}
  - format:
    becomes: |
      * Rates
      #+begin_src python :session :var net=100
        rate = 0.2
      #+end_src

      #+begin_src python :session
        print(net * rate)
      #+end_src

      #+begin_src python
        print(rate)
      #+end_src

      #+begin_src css
        ,* {
          color: red
        }
      #+end_src
