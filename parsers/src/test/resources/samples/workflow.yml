on: push
env: { region: eu }
jobs:
  test:
    runs-on: ${{ matrix.os }}
    steps:
      - run: echo plain $region
          more # comment
      - run: 'echo ''single'''
      - run: "echo \"double\"\n\x41 \
          b"
      - run: |
          echo '${{ github.sha }}'

          cat <<JSON
          {"a": 1}
          JSON
      - run: >-
          folded
          line

            deeper
      - uses: actions/github-script@v7
        with:
          script: |
            return await core.info("${{ inputs.a }}")
