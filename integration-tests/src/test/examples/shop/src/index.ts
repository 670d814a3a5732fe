export interface Cart {
  add(...items: unknown[]): Cart;
}

export function cart(_options?: { currency?: string }): Cart {
  const made: Cart = { add: () => made };
  return made;
}
