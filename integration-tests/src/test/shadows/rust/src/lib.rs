pub struct Options {
    pub currency: u8,
}

#[derive(Debug, Default)]
pub struct Cart {
    items: Vec<String>,
}

impl Cart {
    pub fn new() -> Cart {
        Cart::default()
    }

    /// Puts an item into the cart.
    pub fn add(&mut self, item: &str) -> Result<usize, std::fmt::Error> {
        self.items.push(item.into());
        Ok(self.items.len())
    }

    #[cfg(feature = "extras")]
    pub fn wrap(&self) {}
}

pub mod tax {
    pub fn rate() -> u8 {
        19
    }
}
