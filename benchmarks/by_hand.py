"""Chattanooga's T-1 for a tax-exempt customer, as someone would write it who needed that one schedule."""

from decimal import ROUND_HALF_UP, Decimal

Line = tuple[str, Decimal, str, Decimal, Decimal]

_CENT = Decimal("0.01")
_CUSTOMER: Line = ("Customer charge", Decimal(1), "month", Decimal("341.70"), Decimal("341.70"))
_CAPACITY = Decimal("1.50")
_BLOCKS = (
    ("Delivery, first 1,500 Dth", Decimal(1500), Decimal("0.9190")),
    ("Delivery, next 2,500 Dth", Decimal(2500), Decimal("0.7850")),
    ("Delivery, next 11,000 Dth", Decimal(11000), Decimal("0.4450")),
    ("Delivery, over 15,000 Dth", Decimal("Infinity"), Decimal("0.2740")),
)


def bill(usage: str, demand: str) -> tuple[list[Line], Decimal]:
    left, capacity = Decimal(usage), Decimal(demand)
    lines, total = [_CUSTOMER], _CUSTOMER[4]
    for label, size, rate in _BLOCKS:
        used = left if left < size else size
        amount = (used * rate).quantize(_CENT, ROUND_HALF_UP)
        lines.append((label, used, "Dth", rate, amount))
        total += amount
        left -= used
        if not left:
            break
    amount = (capacity * _CAPACITY).quantize(_CENT, ROUND_HALF_UP)
    lines.append(("System capacity", capacity, "Dth", _CAPACITY, amount))
    return lines, total + amount
