from absent import Depends


class Cart:
    def add(self, item: str) -> "Cart":
        return self


def total(prices: list[int], tax: int = 0) -> int:
    return sum(prices) + tax
