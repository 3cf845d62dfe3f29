"""A book's filings, its redlines, and the downloads that go with them."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

from tariffcalc.display import long_date

from ..changes.comparison import comparable, of_filing
from ..changes.impact import Impact, impact
from ..changes.redline import redline
from ..changes.rows import MEANINGS, Passage, Redline, Row
from ..changes.spreadsheets import impact_csv, rates_csv
from ..data.tariff import RevisionFile
from ..describe import sheet_numbers, sheet_words
from ..filings import Filing, filing_id, filings
from .documents import kind_crumb
from .edition import Edition
from .feed import feed, filing_title
from .render import Download, Link, Output, Page

# Without the mark at the start of the file, Excel misreads the cent sign.
_FOR_SPREADSHEETS = "utf-8-sig"


class Entry(NamedTuple):
    """One revision of a filing."""

    revision: RevisionFile
    sheets: str
    """In words: those that differ from the revision before, or else all."""
    redline: Redline | None


def filing_pages(edition: Edition) -> Iterator[Output]:
    tariff, found = edition.tariff, filings(edition.tariff)
    yield edition.page(
        "filings/",
        "Filings",
        "filings.html",
        lambda day: {"filings": [(filing, _standings(edition, filing, day)) for filing in found]},
        description=f"What changed in {edition.book.tariff} and when, with redlines and the effect on bills.",
    )
    for n, filing in enumerate(found):
        entries = [_entry(edition, revision) for revision in filing.revisions]
        redlines = [entry.redline for entry in entries if entry.redline]
        comparison = of_filing(tariff, filing) if redlines else None
        effect = impact(comparison) if comparison else None
        neighbors = {"Earlier": found[n + 1 : n + 2], "Later": found[max(n - 1, 0) : n]}
        yield edition.page(
            f"filings/{filing.id}/",
            filing_title(filing),
            "filing.html",
            partial(_filing, edition, filing, entries, effect, neighbors),
            crumbs=[Link(f"{edition.id}/filings/", "Filings")],
            takeovers=[day for day in edition.takeovers if any(day == r.effective for r in filing.revisions)],
        )
        if effect and effect.tables:
            yield Download(f"{edition.id}/filings/{filing.id}/impact.csv", impact_csv(effect).encode(_FOR_SPREADSHEETS))
        yield from (_redline_page(edition, each) for each in redlines if each.before)
    yield Download(f"{edition.id}/feed.xml", feed(edition))
    yield Download(f"{edition.id}/rates.csv", rates_csv(tariff).encode(_FOR_SPREADSHEETS))


def _entry(edition: Edition, revision: RevisionFile) -> Entry:
    tariff, before = edition.tariff, edition.tariff.before(revision)
    sheets = [sheet for sheet in revision.doc.sheets if not before or sheet not in before.doc.sheets]
    sheets = sheets or list(revision.doc.sheets)
    words = "; ".join(dict.fromkeys(map(sheet_words, sheets))) if len(sheets) < 4 else sheet_numbers(sheets)
    found = redline(tariff, before, revision) if comparable(tariff, before, revision) else None
    return Entry(revision, words or sheet_words(sheets[0]), found)


def _standings(edition: Edition, filing: Filing, day: date) -> list[str]:
    """Those of its revisions that a reader must be warned of."""
    found = {edition.standing(revision, day) for revision in filing.revisions}
    return [standing for standing in ("draft", "proposed", "upcoming", "undated") if standing in found]


def _filing(
    edition: Edition,
    filing: Filing,
    entries: Sequence[Entry],
    effect: Impact | None,
    neighbors: dict[str, list[Filing]],
    day: date,
) -> dict[str, Any]:
    return {
        **_for_redlines([entry.redline for entry in entries if entry.redline]),
        "filing": filing,
        "entries": entries,
        "impact": effect,
        "neighbors": neighbors,
        "standings": _standings(edition, filing, day),
    }


def _redline_page(edition: Edition, found: Redline) -> Page:
    revision = found.after
    when = long_date(revision.effective) if revision.effective else "the undated revision"
    return edition.page(
        f"{revision.page}/{revision.stamp}/redline/",
        f"{revision.heading}: redline of {when}",
        "redline.html",
        lambda day: {**_for_redlines([found]), "redline": found, "filing_id": filing_id(revision)},
        crumbs=[kind_crumb(edition, revision), Link(edition.path(revision), revision.name)],
        indexed=False,
        takeovers=(),
    )


def _for_redlines(redlines: Sequence[Redline]) -> dict[str, Any]:
    used = {pair for each in redlines for pair in each.key}
    key = [pair for meaning in MEANINGS.values() for pair in used if pair[1] == meaning]
    return {"redlines": redlines, "key": key, "meanings": MEANINGS, "runs": _runs, "skipped": _skipped}


def _runs(passage: Passage) -> Iterator[tuple[str, list[Row]]]:
    """A passage's excerpt in runs of `values`, `table` and `text`. A gap between a table's rows stays in the table."""
    rows, forms = passage.excerpt(), ["text"]
    for n, row in enumerate(rows):
        within = row.kind == "gap" and forms[-1] == "table" and any(r.kind == "table-row" for r in rows[n + 1 : n + 2])
        table = within or row.kind.startswith("table")
        forms.append("values" if row.kind in ("figure", "field") else "table" if table else "text")
    for form, run in groupby(zip(forms[1:], rows, strict=True), lambda each: each[0]):
        yield form, [row for _, row in run]


def _skipped(found: Redline) -> bool:
    """Whether a sheet's revision number jumps, which means that the book lacks a revision in between."""
    was = {(sheet.part, sheet.number): sheet.revision for sheet in found.before.doc.sheets} if found.before else {}
    pairs = ((was.get((sheet.part, sheet.number)), sheet.revision) for sheet in found.after.doc.sheets if sheet.number)
    return any(old is not None and new is not None and new > old + 1 for old, new in pairs)
