"""Percentiles and a histogram of any number of figures, in bounded memory."""

from collections import Counter
from collections.abc import Iterator
from decimal import ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from itertools import accumulate

DIGITS = 4

_shorten = Context(prec=DIGITS, rounding=ROUND_HALF_UP).plus
_MOST_BINS = 10


class Spread:
    """Counts figures to four significant digits, which is exact for cents below $100."""

    def __init__(self) -> None:
        self._counts: Counter[Decimal] = Counter()
        self.count = 0
        self.least = self.most = Decimal(0)
        self.exact = True

    def add(self, value: Decimal, times: int) -> None:
        self.least = min(self.least, value) if self.count else value
        self.most = max(self.most, value) if self.count else value
        short = _shorten(value)
        self.exact = self.exact and short == value
        self._counts[short] += times
        self.count += times

    def percentile(self, percent: int) -> Decimal:
        """The least figure that at least this share of them do not exceed. The two ends are always exact."""
        if percent in (0, 100):
            return self.most if percent else self.least
        values = sorted(self._counts)
        reached = zip(values, accumulate(self._counts[value] for value in values), strict=True)
        found = next(value for value, so_far in reached if so_far * 100 >= percent * self.count)
        return min(max(found, self.least), self.most)

    def histogram(self) -> Iterator[tuple[Decimal | None, Decimal | None, int]]:
        """Each bin's start, the figure that it stops short of, and its count. A few outliers share an open bin."""
        low, high = self.percentile(1), self.percentile(99)
        steps = (Decimal(digit).scaleb(power) for power in range(-2, 30) for digit in (1, 2, 5))
        step = next(step for step in steps if _bin(high, step) - _bin(low, step) < _MOST_BINS)
        first, last = _bin(low, step), _bin(high, step)
        bins: Counter[int] = Counter()
        for value, times in self._counts.items():
            bins[min(max(_bin(value, step), first - 1), last + 1)] += times
        if bins[first - 1]:
            yield None, first * step, bins[first - 1]
        for each in range(first, last + 1):
            yield each * step, (each + 1) * step, bins[each]
        if bins[last + 1]:
            yield (last + 1) * step, None, bins[last + 1]


def _bin(value: Decimal, step: Decimal) -> int:
    return int((value / step).to_integral_value(ROUND_FLOOR))
