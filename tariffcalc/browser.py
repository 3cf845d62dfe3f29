"""The web worker's way in: JSON to JSON, with every figure already worded, so that JavaScript does no arithmetic."""

import json
import re
from collections.abc import Callable, Mapping
from datetime import date
from decimal import Decimal, localcontext
from typing import Any

from .arithmetic import CONTEXT, ZERO
from .bill import GROUPS, Bill
from .book import Book
from .dates import parse_date
from .display import dollars, long_date, number, percent
from .errors import InputError, MissingInputError, TariffError, UnavailableError
from .inputs import Field
from .periods import read_date
from .units import convert

Request = Mapping[str, Any]
Reply = dict[str, Any]

WARNINGS = ("warning", "out-of-date")
"""The kinds of notice that put a total in doubt, and so stand beside it."""

_books: dict[str, Book] = {}


def load_book(key: str, text: str) -> None:
    _books[key] = Book.from_json(text)


def handle(request_json: str, file: bytes | None = None) -> str:
    request = json.loads(request_json)
    op, book = request["op"], _books.get(request.get("book"))
    try:
        with localcontext(CONTEXT):
            if op in _OPS and book:
                return json.dumps(_OPS[op](book, request))
            # The tools for a customer's own usage are a separate download, which a plain bill does without.
            from .household.browser import handle as handle_tool

            return json.dumps(handle_tool(book, request, file))
    except TariffError as error:
        return json.dumps({"errors": [error_view(error)]})


def error_view(error: TariffError) -> Reply:
    """`kind` tells a blank, and a case that the tariff does not serve, from a mistake."""
    kinds = {MissingInputError: "missing", UnavailableError: "unavailable"}
    field = error.field if isinstance(error, InputError) else None
    return {"field": field, "message": in_a_form(error), "kind": kinds.get(type(error), "wrong")}  # type: ignore[arg-type]


def in_a_form(error: TariffError) -> str:
    """The message without what only a command needs: the ids that a menu lists by name, and dates as they are typed."""
    if isinstance(error, MissingInputError):
        return re.sub(r"^(Choose the [^:]+): .*", r"\1.", str(error))
    if isinstance(error, UnavailableError):
        return re.sub(r"\d{4}-\d\d-\d\d", lambda found: long_date(date.fromisoformat(found[0])), str(error))
    return str(error)


def field_view(field: Field) -> Reply:
    optional = not field.required and field.default is None
    return {
        "name": field.name,
        "unit": field.unit_label,
        "optional": optional,
        "help": field.help,
        "lasting": field.lasting,
    }


def bill_view(bill: Bill) -> Reply:
    """A bill as a page shows it. A group's share is of the groups that are charges, not credits."""
    subtotals = bill.subtotals()
    charged = sum((amount for amount in subtotals.values() if amount > 0), ZERO)
    groups, start = [], ZERO
    for group, amount in subtotals.items():
        lines = [
            {
                "label": line.label,
                "working": line.working,
                "parts": line.parts,
                "amount": dollars(line.amount),
                "sheet": line.source.sheet or line.source.name,
                "source": str(line.source),
                "path": line.source.path,
            }
            for line in bill.lines
            if line.group == group
        ]
        share = amount / charged if amount > 0 else Decimal(0)
        shares = {
            "share": percent(share, 0) if amount > 0 else "",
            "start": number(start, 2),
            "width": number(share * 100, 2),
        }
        start += share * 100
        groups.append({"id": group, "label": GROUPS[group], "amount": dollars(amount), "lines": lines, **shares})
    return {
        "total": dollars(bill.total),
        "date": long_date(bill.date),
        "groups": groups,
        "warnings": [notice._asdict() for notice in bill.notices if notice.kind in WARNINGS],
        "left_out": [notice._asdict() for notice in bill.notices if notice.subject],
        "notices": [notice._asdict() for notice in bill.notices if notice.kind in ("note", "working")],
    }


def bill_date(book: Book, request: Request) -> date:
    """The date typed, or the end of the service period, or the book's default for the visitor's today."""
    inputs = request["inputs"]
    typed = read_date("date", inputs.get("date")) or read_date("end", inputs.get("end"))
    return typed or book.default_date(parse_date(request["today"]))


def _bill(book: Book, request: Request) -> Reply:
    inputs = dict(request["inputs"])
    _, start, end, proposed = (inputs.pop(name, None) for name in ("date", "start", "end", "proposed"))
    reply: Reply = {}
    fields: tuple[Field, ...] = ()
    try:
        day = bill_date(book, request)
        reply["date"] = day.isoformat()
        fields = book.fields(request["schedule"], date=day, inputs=inputs, proposed=proposed == "yes")
        reply["fields"] = [field_view(field) for field in fields]
        bill = book.bill(request["schedule"], date=day, inputs=inputs, start=start, end=end, proposed=proposed == "yes")
    except TariffError as error:
        return {**reply, "errors": _every_error(error, fields, inputs)}
    return {**reply, "bill": bill_view(bill)}


def _every_error(first: TariffError, fields: tuple[Field, ...], inputs: Mapping[str, str]) -> list[Reply]:
    """The engine stops at the first bad input; a form marks them all."""
    errors = {view["field"]: view for view in [error_view(first)]}
    for field in fields:
        try:
            if text := inputs.get(field.name, "").strip():
                field.read(text, convert)
        except InputError as error:
            errors.setdefault(field.name, error_view(error))
    return list(errors.values())


def _calculate(book: Book, request: Request) -> Reply:
    day = parse_date(request["date"])
    return book.calculate(request["page"], request["calculator"], request["inputs"], date=day).as_dict()


_OPS: dict[str, Callable[[Book, Request], Reply]] = {"bill": _bill, "calculate": _calculate}
