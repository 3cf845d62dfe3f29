"""The outside check: on block and seasonal schedules, customer and delivery charges agree with PySAM's."""

import random
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import NamedTuple

from tariffsite import load_book

from .measure import PROJECT, Bench, Row
from .pysam import NAME, WINTER, Model, Season

HALF_CENT = 0.005
_FLOAT_NOISE = 1e-6
_YEARS = 10


class Case(NamedTuple):
    """The rates are written out here, and not read from the books, so that a slip in either would show."""

    book: str
    schedule: str
    first_month: date
    inputs: Mapping[str, str]
    tops: Sequence[int]
    winter: Season
    summer: Season


def _chattanooga(schedule: str, tops: Sequence[int], winter: Season, summer: Season) -> Case:
    return Case("chattanooga-tn", schedule, date(2021, 2, 1), {"demand": "1"}, tops, winter, summer)


LARGE_TOPS, LARGE = (1500, 4000, 15000), Season(341.70, (0.9190, 0.7850, 0.4450, 0.2740))
CASES = (
    *(_chattanooga(schedule, LARGE_TOPS, LARGE, LARGE) for schedule in ("f-1", "i-1", "t-1", "t-2")),
    _chattanooga("r-1", (), Season(19.40, [0.13203]), Season(15.90, [0.13203])),
    _chattanooga("r-4", (), Season(7.10, [0.24796]), Season(7.10, [0.22042])),
    _chattanooga("c-1", (), Season(35.30, [0.21166]), Season(30.50, [0.16618])),
    _chattanooga(
        "c-2",
        (3000, 5000, 15000),
        Season(85.43, (0.21351, 0.19489, 0.18984, 0.09822)),
        Season(85.43, (0.16764, 0.13308, 0.12407, 0.09822)),
    ),
    _chattanooga(
        "t-3",
        (3000, 5000, 15000),
        Season(85.43, (0.21350, 0.19490, 0.18980, 0.09820)),
        Season(85.43, (0.16760, 0.13310, 0.12410, 0.09820)),
    ),
    Case(
        "atmos-mo",
        "general",
        date(2005, 12, 1),
        {"district": "palmyra"},
        (600,),
        Season(15.00, (0.2801, 0.1537)),
        Season(12.00, (0.2801, 0.1537)),
    ),
    Case("agl-ga", "ag-1", date(2022, 1, 1), {"pool": "rome"}, (), Season(50.01, [2.43]), Season(50.01, [1.08])),
)


def rows(bench: Bench) -> Iterator[Row]:
    bench.tools[NAME] = None
    gaps = [gap for case in CASES for gap in _gaps(case)]
    what = f"Widest gap from PySAM for each rounded line, in {len(gaps):,} bills on {len(CASES)} schedules"
    yield Row(what, "Half a cent", max(gaps), HALF_CENT, "$", most=1)


def _gaps(case: Case) -> Iterator[float]:
    book, draw = load_book(case.book, PROJECT / "tariffs"), random.Random(case.schedule)
    edges = [0, *(top + step for top in case.tops for step in (-1, 0, 1))]
    usages = [*edges, *(round(draw.uniform(0, 2 * max(case.tops, default=500)), 2) for _ in range(12 * _YEARS))]
    # A season's own customer charge needs a model of its own.
    winter = Model(case.tops, case.winter, case.summer)
    summer = Model(case.tops, case.winter._replace(customer=case.summer.customer), case.summer)
    for year in (usages[first : first + 12] for first in range(0, 12 * _YEARS, 12)):
        for model in (winter, summer):
            model.load(year)
        for month, (usage, cold, warm) in enumerate(zip(year, winter.bills(), summer.bills(), strict=True), 1):
            day = date(case.first_month.year + (month < case.first_month.month), month, 15)
            bill = book.bill(case.schedule, str(usage), date=day, inputs=case.inputs)
            lines = [line for line in bill.lines if line.charge in ("customer", "delivery")]
            gap = abs(float(sum(line.amount for line in lines)) - (cold if month in WINTER else warm))
            yield max(gap - _FLOAT_NOISE, 0) / sum(line.charge == "delivery" for line in lines)
