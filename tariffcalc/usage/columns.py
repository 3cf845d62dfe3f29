"""What each column of a table means, judged by its heading and by what is under it."""

import re
from typing import NamedTuple

from tariffcalc.usage.amounts import is_blank, split_amount
from tariffcalc.usage.dates import any_when, month_number, read_time
from tariffcalc.usage.measures import find_measure, other_service, split_measures, words


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


_USAGE = _set("usage use used consumption consumed volume quantity qty")
_MAYBE_USAGE = _set("units value values gas energy")
_BILLED = _set("billed billable total")
_PLAIN = _USAGE | _MAYBE_USAGE | _set("natural in of actual net monthly hourly interval current amount meter metered")
_MONEY = _set("$ € £ ¢ cost costs charge charges price rate dollars usd cents tax fee balance due paid payment spend")
_DERIVED = _set(
    "% / per percent avg average mean factor content multiplier temp temperature degree hdd cdd demand peak max min "
    "maximum minimum change variance ytd yearly annual cumulative running baseline allowance neighbor neighbors "
    "neighbours similar normal normalized projected forecast budget goal co2 emissions pressure heat conversion ago"
)
_READ = _set("read reads reading readings index register dial dials odometer")
_START = _set("start starts starting started from begin beginning opening previous prev prior")
_END = _set("end ends ending ended to through thru until stop closing current present")
_DATE = _set("date dates day month period time timestamp datetime interval cycle week when hour dt")
_DATE_QUALIFIERS = _set("service bill billing gas of year utc local")
_BILL = _set("bill billed billing statement invoice")
_OTHER_DATE = _set("due paid payment next print printed created updated modified exported downloaded posted")
_METER = _set("meter account acct premise premises address service location site property facility building")
_IDENTITY = _METER | _set("# no num number id name serial point agreement nickname")
_SERVICE = _set("type service commodity fuel utility product description resource category")
_FLAG = _set("note notes comment comments remark remarks type status quality code flag method estimate estimated")
# "Therms per month" and "Usage/Quantity" are usage itself, unlike "Therms/day".
_NOT_A_RATIO = re.compile(
    r"(?:\bper |/ ?)(?:month|bill|billing period|period)\b"
    r"|/(?= ?(?:usage|quantity|consumption|volume|therm|[cm]cf|dth))",
    re.IGNORECASE,
)
# "Usage hour" is an hour.
_USAGE_TIME = re.compile(r"^(?:usage|consumption)[ _]?(?=(?:hour|day|month|year|time)$)", re.IGNORECASE)
_PLAIN_NUMBER = re.compile(r"\d+(?:\.\d+)?")


class Quantity(NamedTuple):
    """A column of usage. Of several in one measure, the plainest heading ranks highest."""

    column: int
    heading: str
    measure: str | None
    rank: int = 0


class Layout(NamedTuple):
    """`roles` gives the column that plays each role, such as "start", "days" or "unit"."""

    headings: list[str]
    roles: dict[str, int]
    usage: list[Quantity]
    meters: list[int]
    services: list[int]
    flags: list[int]

    def date_roles(self) -> tuple[str, ...]:
        """The roles that together date a row most exactly."""
        for wanted in _DATINGS:
            if all(role in self.roles for role in wanted):
                return wanted
        return ()


_DATINGS = (
    *(("start", closing) for closing in ("end", "read date")),
    ("range",),
    ("end",),
    ("read date",),
    ("start", "date"),
    ("date",),
    ("start",),
    ("year", "month number", "day number"),
    ("bill date",),
    ("month",),
    ("year", "month number"),
)


def find_layout(headings: list[str], sample: list[list[str]]) -> Layout | None:
    """The meaning of each column, or None unless there are both dates and usage."""
    layout = Layout(headings, {}, [], [], [], [])
    for column, heading in enumerate(headings or [""] * max(map(len, sample))):
        cells = [row[column] for row in sample if column < len(row) and not is_blank(row[column])]
        label = frozenset(words(_bare(heading)))
        if role := _calendar_role(label, cells):
            if role == "date" and not headings and role in layout.roles:
                layout.roles["start"] = layout.roles.pop(role)
                role = "end"
            layout.roles.setdefault(role, column)
        elif not headings:
            _place_unnamed(layout, column, cells)
        else:
            if any(map(split_amount, cells)) or not cells:
                _place_numbers(layout, column, label, bool(cells))
            _place_labels(layout, column, label, cells)
    if not headings and len(layout.usage) > 1:
        return None
    if not layout.usage and "unit" in layout.roles and "amount" in layout.roles:
        layout.usage.append(Quantity(layout.roles["amount"], headings[layout.roles["amount"]], None))
    if "reading" in layout.roles and all(quantity.rank < 1 for quantity in layout.usage):
        layout.usage.clear()
    return layout if layout.date_roles() and (layout.usage or "reading" in layout.roles) else None


def _bare(heading: str) -> str:
    return _NOT_A_RATIO.sub(" ", _USAGE_TIME.sub("", heading))


def _most(found: list[bool]) -> bool:
    return any(found) and sum(found) * 2 >= len(found)


def _calendar_role(label: frozenset[str], cells: list[str]) -> str | None:
    if label & _OTHER_DATE or (label and not label & (_DATE | _START | _END | _READ | _BILL | {"year"})):
        return None
    if label & {"month", "year", "day"} and (role := _part_of_date(label, cells)):
        return role
    serials = _may_be_serial(label)
    found = [any_when(cell) if serials or not _PLAIN_NUMBER.fullmatch(cell) else None for cell in cells]
    if not _most([when is not None for when in found]):
        clock = label & {"time", "hour"} or _most([read_time(cell) is not None for cell in cells])
        if clock and cells and not label & (_USAGE | {"zone", "per"}):
            return "end time" if label & _END else "time"
        return None
    kind = next(when.kind for when in found if when)
    if kind != "day":
        return kind
    for role, names in (("start", _START), ("end", _END), ("read date", _READ)):
        if label & names:
            return role
    if "month" in label:
        return "month"
    return "bill date" if label & _BILL else "date"


def _may_be_serial(label: frozenset[str]) -> bool:
    """Whether a bare number under this heading is a date, and cannot be a meter reading or a quantity."""
    if label & (_USAGE | _MONEY | _DERIVED):
        return "date" in label and "to" not in label
    if label & _READ:
        return bool(label & _DATE)
    return label <= _DATE | (_START | _END) - {"current", "previous"} | _DATE_QUALIFIERS or "date" in label


def _part_of_date(label: frozenset[str], cells: list[str]) -> str | None:
    if label & (_USAGE | _DERIVED | {"fiscal"}):
        return None
    numbers = [int(cell) if cell.isdecimal() and len(cell) < 5 else 0 for cell in cells]
    if "year" in label and _most([number > 1900 for number in numbers]):
        return "year"
    if "month" in label and _most([0 < n < 13 or bool(month_number(c)) for n, c in zip(numbers, cells, strict=True)]):
        return "month number"
    if label <= {"day", "of", "month"} and "day" in label and _most([0 < number < 32 for number in numbers]):
        return "day number"
    return None


def _place_unnamed(layout: Layout, column: int, cells: list[str]) -> None:
    if any(map(split_amount, cells)):
        layout.usage.append(Quantity(column, "", None))
    elif _most([bool(find_measure(cell)) for cell in cells]):
        layout.roles.setdefault("unit", column)
    else:
        layout.services.append(column)


def _place_numbers(layout: Layout, column: int, label: frozenset[str], filled: bool) -> None:
    heading = layout.headings[column]
    measures, others = split_measures(_bare(heading))
    measure = other_service(heading) or find_measure(heading)
    if not filled:
        if label & _USAGE and others <= _PLAIN:
            layout.usage.append(Quantity(column, heading, measure, rank=-1))
    elif "multiplier" in label and label <= {"multiplier", "meter", "dial"}:
        layout.roles.setdefault("multiplier", column)
    elif label & (_MONEY | _DERIVED) or len(measures) > 1:
        return
    elif "days" in label and not measures:
        if not label & {"heating", "cooling"}:
            layout.roles.setdefault("days", column)
    elif label & _READ and not label & _USAGE:
        if not label & (_FLAG | {"id", "cycle", "route", "difference"}):
            layout.roles.setdefault("previous reading" if label & (_START | {"last"}) else "reading", column)
    elif label & {"previous", "prev", "prior", "last"} or {"to", "date"} <= label:
        return
    elif label & _USAGE or measures:
        rank = 2 if others <= _PLAIN else 3 if others <= _PLAIN | _BILLED else 1
        layout.usage.append(Quantity(column, heading, measure, rank))
    elif label == {"amount"}:
        layout.roles.setdefault("amount", column)
    elif label & _MAYBE_USAGE and label <= _MAYBE_USAGE | {"natural", "billed"}:
        layout.usage.append(Quantity(column, heading, measure))


def _place_labels(layout: Layout, column: int, label: frozenset[str], cells: list[str]) -> None:
    if any(quantity.column == column for quantity in layout.usage):
        return
    if label & {"unit", "units", "uom", "measure", "um"} and not label & (_MONEY | _DERIVED):
        if any(map(find_measure, cells)) or (label <= {"unit", "units", "uom", "of", "measure", "usage"} and cells):
            layout.roles.setdefault("unit", column)
        return
    if label & _METER and label <= _IDENTITY:
        layout.meters.append(column)
    if label & _SERVICE and label <= _SERVICE | {"meter", "of", "usage", "energy"}:
        layout.services.append(column)
    if label & _FLAG:
        layout.flags.append(column)
