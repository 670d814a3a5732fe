interface Stock {
  readonly sku: string;
  count: number;
}

/** Keeps count of what is on the shelves. */
export class Inventory {
  private stocks = new Map<string, Stock>();

  add(sku: string, count = 1): Stock {
    const stock = this.stocks.get(sku) ?? { sku, count: 0 };
    stock.count += count;
    this.stocks.set(sku, stock);
    return stock;
  }

  scarce(limit: number): string[] {
    const low = [...this.stocks.values()].filter((stock) => stock.count < limit);
    return low.map(({ sku, count }) => `📦 ${sku} × ${count}`);
  }
}

const shop = new Inventory();
export const café = ["🍵🫖", shop.add("thé", 3).sku, ...shop.scarce(5)];
