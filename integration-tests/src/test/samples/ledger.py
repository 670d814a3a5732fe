from dataclasses import dataclass


@dataclass
class Entry:
    account: str
    cents: int


class Ledger:
    """Entries in the order in which they were booked."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []

    def book(self, account: str, cents: int) -> Entry:
        entry = Entry(account, cents)
        self.entries.append(entry)
        return entry

    def balance(self, account: str) -> int:
        return sum(each.cents for each in self.entries if each.account == account)


café = Ledger()
print("💶💷", café.book("thé", 450).cents, café.balance(account="thé"))
