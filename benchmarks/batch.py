"""`tariffcalc batch` on a million rows, beside a copy of the same file through Python's `csv`."""

import csv
import random
import sys
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from functools import partial
from itertools import islice
from pathlib import Path

from tariffsite import load_book

from .measure import PROJECT, TARIFFCALC, Bench, Cost, Row, in_turns, median_cost, require

ROWS = 1_000_000
BOOK = "chattanooga-tn"
# Room for the allocator's own variation; anything kept for each row would far exceed it.
_FLAT = 1.1
_CYCLES = 21
_COPY = """
import csv, sys
with open(sys.argv[1], newline="") as source, open(sys.argv[2], "w", newline="") as out:
    csv.writer(out).writerows(csv.reader(source))
"""


def write_accounts(path: Path, count: int, *, distinct: bool) -> None:
    """A winter month's billing run: 21 meter-reading cycles, three tax areas, and usage in whole therms.

    With `distinct`, decimals make every usage differ, so that no bill can be remembered.
    """
    draw = random.Random(1)
    ends = [date(2021, 1, 4) + timedelta(cycle * 7 // 5) for cycle in range(_CYCLES)]
    periods = [(end - timedelta(draw.randint(29, 33)), end) for end in ends]
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["account", "schedule", "start", "end", "usage", "city"])
        for number in range(count):
            usage = f"{draw.lognormvariate(4.4, 0.6):.0f}{f'.{number:06}' if distinct else ''}"
            city = draw.choices(["chattanooga", "cleveland", "outside"], [5, 2, 3])[0]
            writer.writerow([4_000_000_000 + number, "R-1", *draw.choice(periods), usage, city])


def rows(bench: Bench) -> Iterator[Row]:
    def batch(path: Path) -> Cost:
        return bench.process(*TARIFFCALC, "batch", path, "--book", BOOK, "--out", path.with_suffix(".out"))

    for distinct, rounds, words in ((False, 5, "residential rows"), (True, 3, "rows, every usage distinct")):
        large, small = bench.folder / "large.csv", bench.folder / "small.csv"
        write_accounts(large, ROWS, distinct=distinct)
        write_accounts(small, ROWS // 10, distinct=distinct)
        copy = partial(bench.process, sys.executable, "-c", _COPY, large, bench.folder / "copy.csv")
        batch(small)
        costs = in_turns(rounds, partial(batch, large), copy, partial(batch, small), warm_up=False)
        ours, theirs, tenth = map(median_cost, costs)
        _check(large.with_suffix(".out"))
        what = f"`batch`, a million {words}"
        most = None if distinct else 5
        yield Row(what, "`csv` reading and writing the file", ours.seconds, theirs.seconds, "s", most=most)
        yield Row(f"{what}: peak memory", "100,000 rows", ours.peak_bytes, tenth.peak_bytes, "bytes", most=_FLAT)


def _check(path: Path) -> None:
    book, checked, step = load_book(BOOK, PROJECT / "tariffs"), 0, 500
    with path.open(newline="") as file:
        for row in islice(csv.DictReader(file), step - 1, None, step):
            bill = book.bill("r-1", row["usage"], start=row["start"], end=row["end"], inputs={"city": row["city"]})
            require(Decimal(row["total"]) == bill.total, f"`batch` and `bill` differ for account {row['account']}.")
            checked += step
    require(checked == ROWS, "`batch` did not write every row.")
