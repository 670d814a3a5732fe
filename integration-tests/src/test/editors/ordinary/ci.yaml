# A comment that is long enough to be wrapped by an editor whose lines are forty columns wide.
on: push
jobs:
  twice:
    runs-on: ubuntu-latest
    env: {amount: [1, 2], more: amount}
    steps:
      - run: |
          greet=1
          echo "$greet"
