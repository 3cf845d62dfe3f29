"""`tariffcalc bill` as a whole process, beside one that only imports what it must."""

import sys
from collections.abc import Iterator
from functools import partial

from .measure import TARIFFCALC, Bench, Row, in_turns, median_cost

_IMPORTS = "from pydantic import BaseModel; import yaml"
_BILLS = (
    "agl-ga r-1 --set dddc=1.3 --set pool=atlanta",
    "atmos-il 110 --usage 80",
    "atmos-mo residential --usage 80 --set district=palmyra",
    "atmos-va 610 --usage 80",
    "chattanooga-tn r-1 --usage 80",
)


def rows(bench: Bench) -> Iterator[Row]:
    bills = (partial(bench.process, *TARIFFCALC, "bill", *words.split()) for words in _BILLS)
    theirs, *ours = map(median_cost, in_turns(11, partial(bench.process, sys.executable, "-c", _IMPORTS), *bills))
    slowest, words = max(zip(ours, _BILLS, strict=True))
    what = f"`tariffcalc bill`, whole process, on the slowest book (`{words.split()[0]}`)"
    yield Row(what, "Importing pydantic's `BaseModel` and `yaml`", slowest.seconds, theirs.seconds, "s", most=4)
