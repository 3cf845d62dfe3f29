"""What a whole file comes to."""

from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal

from tariffcalc import Notice
from tariffcalc.arithmetic import NO_CENTS

from .spread import Spread


@dataclass(slots=True)
class Sums:
    bills: int = 0
    first: Decimal = NO_CENTS
    second: Decimal = NO_CENTS


@dataclass(slots=True, eq=False)
class Kind:
    """What many outcomes have in common, kept once."""

    schedule: tuple[str, str]
    notices: tuple[Notice, ...]


@dataclass(slots=True)
class Outcome:
    """What the rows with the same pricing cells come to, and how many of them there have been."""

    cells: tuple[str, ...]
    """For our own columns; or, without a `kind`, why the row cannot be priced."""
    kind: Kind | None = None
    first: Decimal = NO_CENTS
    second: Decimal | None = None
    percent: Decimal | None = None
    rows: int = 0


@dataclass
class Summary:
    refused: int = 0
    schedules: dict[tuple[str, str], Sums] = field(default_factory=dict)
    """By book and schedule."""
    kinds: Counter[Kind] = field(default_factory=Counter)
    remarks: list[str] = field(default_factory=list)
    dollars: Spread = field(default_factory=Spread)
    percents: Spread = field(default_factory=Spread)
    higher: int = 0
    lower: int = 0

    @property
    def whole(self) -> Sums:
        every = self.schedules.values()
        return Sums(
            sum(each.bills for each in every),
            sum((each.first for each in every), NO_CENTS),
            sum((each.second for each in every), NO_CENTS),
        )

    @property
    def notices(self) -> Counter[Notice]:
        found: Counter[Notice] = Counter()
        for kind, bills in self.kinds.items():
            found.update(dict.fromkeys(kind.notices, bills))
        return found

    def add(self, outcome: Outcome) -> None:
        rows, kind = outcome.rows, outcome.kind
        if not (rows and kind):
            return
        self.kinds[kind] += rows
        sums = self.schedules.get(kind.schedule) or self.schedules.setdefault(kind.schedule, Sums())
        sums.bills += rows
        sums.first += outcome.first * rows
        if outcome.second is None:
            return
        sums.second += outcome.second * rows
        change = outcome.second - outcome.first
        self.higher += rows * (change > 0)
        self.lower += rows * (change < 0)
        self.dollars.add(change, rows)
        if outcome.percent is not None:
            self.percents.add(outcome.percent, rows)
