"""Reads a file or pasted text, and says what was read."""

import re
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal

from ..browser import Reply
from ..dates import parse_months
from ..display import long_date, measure
from ..errors import TariffError
from ..figures import NUMBER
from ..units import find_unit
from ..usage import QuestionError, read_usage
from .history import EVERYTHING, by_year, counted, pack, short_day, span_words, unpack

MOST_PERIODS = 240

_FIGURE = re.compile(rf"[-−]?(?:{NUMBER})(?: ?[A-Za-z]+)?")
_LONGEST_LIST = 2000
_ANSWERS = ("unit", "date_order", "meter")


def read(data: bytes | str, answers: Mapping[str, str]) -> Reply:
    """`question` if the reader must ask, `figures` for the month boxes, or else `usage` and its description."""
    if isinstance(data, str) and (figures := pasted_figures(data)):
        return figures
    try:
        usage = read_usage(data, **{name: answers[name] for name in _ANSWERS if name in answers})
    except QuestionError as question:
        return {"question": {"field": question.field, "text": str(question), "choices": [*question.choices.items()]}}
    periods, notices = usage.periods(), list(usage.notices)
    if len(periods) > MOST_PERIODS:
        notices.append(f"Only the latest {MOST_PERIODS} of these {len(periods):,} periods can be priced here.")
    packed = pack(usage.unit, periods[-MOST_PERIODS:])
    history = unpack(packed)
    readings = counted(len(usage.readings), "reading")
    grouped = len(periods) != len(usage.readings)
    return {
        "usage": packed,
        "facts": [
            ("Gas used", measure(usage.total, usage.unit)),
            (
                "In",
                f"{readings}, over {counted(len(periods), 'month')}" if grouped else counted(len(periods), "period"),
            ),
            ("From", long_date(usage.readings[0].start)),
            ("To", long_date(usage.readings[-1].end)),
        ],
        "notices": notices,
        "rows": [
            (use.label, f"{short_day(use.period.start)} to {short_day(use.period.bill_date)}", history.shown(use.usage))
            for use in history.uses
            if use.period
        ],
        "years": [
            (key, f"{'All' if key == EVERYTHING else span_words(part)} ({counted(len(part.uses), 'bill')})")
            for key, part in by_year(history).items()
        ],
    }


def pasted_figures(text: str) -> Reply | None:
    """A row or column of figures, perhaps with a heading, a total or the months' names. None for anything else."""
    if len(text) > _LONGEST_LIST:
        return None
    rows = [[cell.strip() for cell in line.split("\t")] for line in text.strip().splitlines()]
    if len(rows) == 1 and len(rows[0]) == 1:
        rows = [re.split(r"\s*;\s*|,?\s+(?![A-Za-z\s])", rows[0][0])]
    if len(rows) in (1, 2) and all(len(row) > 2 for row in rows):
        rows = [[row[n] if n < len(row) else "" for row in rows] for n in range(max(map(len, rows)))]
    rows = [_month_apart(row) for row in rows]
    units = [unit for word in re.findall("[A-Za-z]+", text) if (unit := find_unit(word))]
    if rows and not _FIGURE.fullmatch(rows[0][-1]) and not re.search(r"\d\D+\d", " ".join(rows[0])):
        rows = rows if _month(rows[0][0]) else rows[1:]
    if rows and rows[-1][0].lower().startswith("total"):
        rows.pop()
    if not rows:
        return None
    found = _named(rows) or _bare(rows)
    return found and {**found, "unit": units[0].lower() if len(set(units)) == 1 else None}


def _month(text: str) -> int | None:
    with suppress(TariffError):
        name = text.rstrip(".:").lower()
        return parse_months("sep" if name == "sept" else name)[0] if name.isalpha() else None
    return None


def _month_apart(row: list[str]) -> list[str]:
    found = re.fullmatch(r"([A-Za-z]+)[.:,; ]+(\S+(?: [A-Za-z]+)?)", row[0]) if len(row) == 1 else None
    return [found[1], found[2]] if found and _month(found[1]) else row


def _named(rows: list[list[str]]) -> Reply | None:
    months = [_month(row[0]) for row in rows if any(row)]
    figures = [row[1] if row[1:] else "" for row in rows if any(row)]
    if any(len(row) > 2 for row in rows) or not all(not cell or _FIGURE.fullmatch(cell) for cell in figures):
        return None
    by_month = {month: figure for month, figure in zip(months, figures, strict=True) if month}
    if not all(months) or not by_month:
        return None
    if len(by_month) < len(months):
        raise TariffError("The same month comes twice in what you pasted. Add the year to each, like Jan 2024.")
    order = list(by_month)
    newest_first = len(order) > 1 and (order[0] - order[1]) % 12 == 1
    first = order[-1 if newest_first else 0]
    return {"first": str(first), "figures": [by_month.get((first + box - 1) % 12 + 1, "") for box in range(12)]}


def _bare(rows: list[list[str]]) -> Reply | None:
    figures = [row[0] for row in rows]
    if any(len(row) > 1 for row in rows) or not all(not cell or _FIGURE.fullmatch(cell) for cell in figures):
        return None
    if len(figures) > 12:
        figures = [*figures[:12], *filter(None, figures[12:])]
    if len(figures) == 13 and _ends_in_total(figures):
        figures.pop()
    if len(figures) > 12:
        raise TariffError(
            f"You pasted {len(figures)} rows, and a year has 12. Paste twelve, or paste them with their dates."
        )
    return {"figures": figures}


def _ends_in_total(figures: list[str]) -> bool:
    numbers = [re.search(NUMBER, figure) for figure in figures]
    *months, last = (Decimal(found[0].replace(",", "")) if found else Decimal(0) for found in numbers)
    return sum(months) == last
