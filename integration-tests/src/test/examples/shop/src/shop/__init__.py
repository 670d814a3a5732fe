from absent import Depends

from .built_later import Generated


class Cart:
    def add(self, item: str) -> "Cart":
        return self


def total(prices: list[int], tax: int = 0) -> int:
    return sum(prices) + tax
