# Copy this to .github/workflows, and set the variable INTARSIA_URL to where you keep the package.
name: Check embedded code
on: pull_request
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    env:
      INTARSIA_URL: ${{ vars.INTARSIA_URL }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # --since needs the history.
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/cache@v4
        with:
          path: ~/.local/share/intarsia
          key: intarsia-${{ vars.INTARSIA_URL }}
      - name: Get Intarsia
        run: |
          mkdir "$RUNNER_TEMP/intarsia"
          curl -fsSL "$INTARSIA_URL" | tar -xz --strip-components=1 -C "$RUNNER_TEMP/intarsia"
          echo "$RUNNER_TEMP/intarsia/bin" >> "$GITHUB_PATH"
      # Install the project's dependencies here, so that examples are checked against them.
      - run: intarsia check --install --format=github --affected --since="origin/$GITHUB_BASE_REF"
      - run: intarsia format --install --diff --since="origin/$GITHUB_BASE_REF"
