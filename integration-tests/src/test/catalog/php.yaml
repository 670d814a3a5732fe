version: 1
files:
  composer.json: '{"name": "a/shop", "autoload": {"psr-4": {"Shop\\": "src/"}}}'
  src/Cart.php: |
    <?php
    namespace Shop;
    final class Cart {
        /** Adds one item. */
        public function add(string $item): void {}
    }
steps:
  - case: blocks with and without the tag see each other and the project
  - open: a.md
    text: |
      ```php
      <?php
      use Shop\Cart;
      $cart = new Cart();
      ```

      ```php
      $cart->add('tea');
      ```

      ```php
      // shop.php
      <?php
      use Shop\Cart;
      $cart->ad('tea');
      ```
  - diagnostics:
    is: [{line: 15, code: UndefinedMethod}]
  - hover: a‸dd('tea')
    contains: Adds one item.
  - definition: a‸dd('tea')
    is: [{file: src/Cart.php, line: 5}]
  - complete: $cart->‸add
    contains: add

  - case: fragments, templates and whole files are no mistakes
  - open: b.md
    text: |
      ```php
      public function total(): int { return 1; }
      ```

      ```php
      'currency' => 'EUR',
      ```

      ```php
      <p>It's <?= strlen('a') ?></p>
      ```

      ```php
      <?php
      declare(strict_types=1);
      namespace App;
      ```

      ```php
      $a = [1 2];
      ```
  - diagnostics:
    contains: {line: 20, severity: error}
    lacks: [{line: 2, severity: error}, {line: 6, severity: error}, {line: 10}, {line: 15}, {line: 16}]
