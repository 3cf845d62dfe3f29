"""Streams the rows of a file through the engine, and writes each with its total."""

import csv
import re
from collections.abc import Callable, Iterator, Mapping
from decimal import localcontext
from operator import itemgetter
from typing import TextIO

from tariffcalc import Book, InputError, TariffError
from tariffcalc.arithmetic import CONTEXT
from tariffcalc.cells import safe_cell
from tariffcalc.display import long_date, quoted, series
from tariffcalc.errors import MissingInputError
from tariffcalc.usage import QuestionError

from ..changes.bills import TypicalBill
from .accounts import Accounts
from .columns import added_headings
from .pricing import BookPricer, Options
from .summary import Outcome, Summary

Shelf = Mapping[str, Callable[[], Book]]
"""Each book's id, and how to load it."""

_OUTCOMES_KEPT = 20_000
_BAD_ROWS_SHOWN = 100
_TOTAL_ROW = re.compile(r"\s*(?:grand |sub ?-?)?totals?(?: \(.*\))?:?\s*", re.IGNORECASE)
# One search of a row's joined cells spares most rows a closer look: it finds a cell that opens with anything but
# a letter or digit, which might be a formula, or with a word that might mark a row of totals.
_WORTH_A_LOOK = re.compile(r"\0(?:[^0-9A-Za-z\0]|[Tt](?:otal|OTAL)|[Gg](?:rand|RAND)|[Ss](?:ub|UB))")


class Batch:
    def __init__(self, accounts: Accounts, shelf: Shelf, options: Options, warn: Callable[[str], None]) -> None:
        """Refuses at once whatever would fail every row."""
        self.accounts, self.shelf, self.options, self.warn = accounts, shelf, options, warn
        self.summary = Summary(remarks=list(accounts.remarks))
        compared = ["compare_total", "change", "change_percent"] if options.compare_day else []
        self._added = added_headings(accounts.headings, ["total", *compared, "error"])
        self._blanks = [""] * (len(self._added) - 1)
        self._pricers: dict[str, BookPricer] = {}
        self._outcomes: dict[object, Outcome] = {}
        self._warned: set[str] = set()
        self._book_at = accounts.columns.get("book")
        self._places = set() if self._book_at is None else {self._book_at}
        self._key: Callable[[list[str]], object] = itemgetter(*self._places) if self._places else len
        for name, given in (("book", options.book), ("schedule", options.schedule)):
            if not given and name not in accounts.columns:
                raise TariffError(f"This file has no `{name}` column. Add one, or give --{name} for every row.")
        if options.book and self._book_at is None:
            self._check_flags(self._pricer(options.book))

    def write(self, out: TextIO) -> Summary:
        writer = csv.writer(out)
        writer.writerow([*map(safe_cell, self.accounts.headings), *self._added])
        with localcontext(CONTEXT):
            writer.writerows(self._rows())
            self._tally()
        for pricer in self._pricers.values():
            if pricer.dated_by_default and self.summary.schedules:
                day = long_date(pricer.book.default_date(self.options.today))
                self.summary.remarks.append(f"{pricer.book.name}: rows with no date are billed on {day}.")
        return self.summary

    def _rows(self) -> Iterator[list[str]]:
        known, worth_a_look = self._outcomes.get, _WORTH_A_LOOK.search
        for line, cells, fault in self.accounts:
            shown = cells
            if worth_a_look("\0" + "\0".join(cells)):
                if self._is_totals(cells):
                    self._warn_once(f"Rows of totals are left out. The first is on line {line}.", "totals")
                    continue
                shown = list(map(safe_cell, cells))
            if not fault:
                outcome = known(self._key(cells)) or self._new_outcome(line, cells)
                if not outcome.refusal:
                    outcome.rows += 1
                    yield shown + outcome.cells
                    continue
                fault = outcome.refusal
            self._report(line, cells, fault)
            yield [*shown, *self._blanks, f"Line {line}: {fault}"]

    def _new_outcome(self, line: int, cells: list[str]) -> Outcome:
        book = (self._book_at is not None and cells[self._book_at].strip()) or self.options.book or ""
        if book.lower() not in self.shelf:
            named = f"There is no book {quoted(book)}" if book else "This row names no book"
            return Outcome([], f"{named}. Choose {series(self.shelf, 'or')}.")
        pricer = self._pricer(book)
        try:
            outcome = self._priced(pricer, cells)
        except QuestionError as question:
            raise QuestionError(question.field, f"Line {line}: {question}", question.choices) from None
        except TariffError as error:
            outcome = Outcome([], f"{error}{_where(error, pricer)}")
        if len(self._outcomes) >= _OUTCOMES_KEPT:
            self._tally()
        self._outcomes[self._key(cells)] = outcome
        return outcome

    def _priced(self, pricer: BookPricer, cells: list[str]) -> Outcome:
        bills = pricer.bills(cells)
        first, second = bills[0], bills[-1]
        schedule = (first.book, first.schedule)
        if first is second:
            return Outcome([str(first.total), ""], "", schedule, first.total, None, None, first.notices)
        both = TypicalBill(None, first.total, second.total)
        percent = both.percent
        figures = [str(first.total), str(second.total), str(both.change), "" if percent is None else str(percent), ""]
        notices = tuple(dict.fromkeys(first.notices + second.notices))
        return Outcome(figures, "", schedule, first.total, second.total, percent, notices)

    def _pricer(self, book: str) -> BookPricer:
        pricer = self._pricers.get(book := book.lower())
        if pricer is None:
            pricer = self._pricers[book] = BookPricer(self.shelf[book](), self.accounts, self.options, self._warn_once)
            # The key grows to take in this book's columns, so what was remembered under the old one must go.
            self._tally()
            self._places.update(pricer.columns.values())
            self._key = itemgetter(*self._places) if self._places else len
        return pricer

    def _tally(self) -> None:
        for outcome in self._outcomes.values():
            if outcome.rows:
                self.summary.add(outcome)
        self._outcomes.clear()

    def _check_flags(self, pricer: BookPricer) -> None:
        """Prices a row of blanks. A refusal that no column could put right is about the command line."""
        try:
            with localcontext(CONTEXT):
                pricer.bills([""] * len(self.accounts.headings))
        except TariffError as error:
            field = error.field if isinstance(error, InputError) else "schedule"
            if isinstance(error, MissingInputError):
                if field == "usage" and not pricer.columns.keys() & {"usage", "schedule"}:
                    raise TariffError("This file has no `usage` column. Add one, or rename the one it has.") from None
            elif not pricer.columns.keys() & {field, "schedule", "end" if field == "date" else field}:
                raise
        pricer.dated_by_default = False

    def _is_totals(self, cells: list[str]) -> bool:
        place = self.accounts.columns.get("schedule")
        label = next(filter(str.strip, cells), "")
        return bool(_TOTAL_ROW.fullmatch(label)) and (place is None or cells[place].strip() in ("", label.strip()))

    def _report(self, line: int, cells: list[str], fault: str) -> None:
        self.summary.refused += 1
        place = self.accounts.columns.get("account")
        account = f", account {quoted(cells[place])}" if place is not None and cells[place] else ""
        if self.summary.refused <= _BAD_ROWS_SHOWN:
            self.warn(f"Line {line}{account}: {fault}")
        else:
            self._warn_once(f"More bad rows follow. Each has its reason in the `{self._added[-1]}` column.")

    def _warn_once(self, text: str, kind: str = "") -> None:
        if (kind or text) not in self._warned:
            self._warned.add(kind or text)
            self.warn(text)


def _where(error: TariffError, pricer: BookPricer) -> str:
    """The column that a refusal is about."""
    if not isinstance(error, InputError):
        return ""
    if error.field in pricer.columns:
        return f" (column `{error.field}`)"
    return f" (add the column `{error.field}`)" if isinstance(error, MissingInputError) else ""
