// Package shop sells things.
package shop

// Options set up a cart.
type Options struct{ Currency string }

// Cart holds items.
type Cart struct{ items []string }

// NewCart makes an empty cart.
func NewCart(options Options) *Cart { return &Cart{} }

// Add puts an item into the cart.
func (c *Cart) Add(item string) error {
	c.items = append(c.items, item)
	return nil
}
