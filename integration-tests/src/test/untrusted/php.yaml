# The fixer stands in for the real one, which runs the config in its working folder.
- runs: [phpunit, fixer-config]
  never: [phpstan]
  open: a.php
  files:
    a.php: |
      <?php
      strlen('a');
    .php-lsp.json: '{"externalTools": {"phpstan": {"enabled": true, "binPath": "ROOT/vendor/bin/phpstan"}}}'
    vendor/bin/phpstan: SH(phpstan)
    vendor/bin/phpunit: SH(phpunit)
    .php-cs-fixer.php: SH(fixer-config)
  tools:
    php-cs-fixer: |
      #!/bin/sh
      [ ! -f .php-cs-fixer.php ] || sh .php-cs-fixer.php
      cat
  commands:
    - { command: php-lsp.runTest, arguments: ["file://ROOT/a.php", "a"] }
  shims: [php-lsp]
  finds: strlen
