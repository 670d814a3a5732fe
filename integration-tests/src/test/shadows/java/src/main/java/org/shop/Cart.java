package org.shop;

/** Holds items. */
public class Cart {
  public static final int LIMIT = 9;

  /** Puts an item into the cart. */
  public Cart add(String item) {
    return this;
  }
}
