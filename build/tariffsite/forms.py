"""The inputs that a schedule can ask for, in any month and whatever is chosen."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date, timedelta

from tariffcalc import TariffError
from tariffcalc.inputs import Field

from .data.tariff import RevisionFile, Tariff


def year_from(day: date) -> list[date]:
    """`day`, and the first of each of the next eleven months."""
    days = [day]
    while len(days) < 12 and days[-1].year < date.max.year:
        days.append((days[-1].replace(day=28) + timedelta(4)).replace(day=1))
    return days


def every_field(tariff: Tariff, schedule: RevisionFile) -> list[Field]:
    """In the order of the form. Each is as it stands with the default choices, where those use it at all."""
    found: dict[str, Field] = {}
    for field in _fields(tariff, schedule):
        found.setdefault(field.name, field)
    order = ["base_schedule", "usage", *tariff.book.inputs, "heating_value"]
    return sorted(found.values(), key=lambda field: order.index(field.name))


def _fields(tariff: Tariff, schedule: RevisionFile) -> Iterator[Field]:
    start = schedule.effective or tariff.book.current_through
    ends = schedule.doc.ends
    first = start if ends else max(start, tariff.book.current_through)
    days = year_from(first) + [r.effective for r in tariff.revisions() if r.effective and r.effective > first]
    proposed = schedule.doc.status != "approved"
    waiting: list[dict[str, str]] = [{}]
    tried: set[tuple[str, str, str]] = set()
    while waiting:
        choices = waiting.pop(0)
        # Months matter little once a choice has been varied, so a winter day and a summer day stand for the rest.
        for day in days if not choices else (days[0], days[min(6, len(days) - 1)]):
            with suppress(TariffError):
                for field in tariff.engine.fields(schedule.id, date=day, inputs=choices, proposed=proposed):
                    yield field if not choices else field._replace(required=False)
                    for choice in field.choices or ():
                        key = (choices.get("base_schedule", ""), field.name, choice)
                        if field.name not in choices and choice != field.default and key not in tried:
                            tried.add(key)
                            waiting.append({**choices, field.name: choice})
