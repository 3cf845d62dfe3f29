"""Tables, and the widths of their columns."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from .content import Inline, Node

# A line of a table, a cell's padding, and the longest entry that is kept on one line, all in characters.
_LINE, _PADDING, _SHORT = 98, 3, 24
_MOST_KEPT_TOGETHER = 14


class Column(NamedTuple):
    head: Inline
    align: str = "left"


class Row(NamedTuple):
    cells: Sequence[Inline]
    role: Literal["plain", "case", "part", "total", "group", "gap"] = "plain"
    """A `case` or a `part` belongs to the row above, and a part is already counted in it.

    A `group` heads the rows below. It and a `gap` have one cell, across the table.
    """
    mark: str = ""
    """A margin symbol."""


def figures(*heads: str) -> list[Column]:
    return [Column(head, "right") for head in heads]


def aligned(cell: str, places: int) -> Inline:
    """A figure whose decimal point lines up with those of figures that have up to `places` digits after it."""
    digits = cell.partition(".")[2].rstrip("¢")
    return {"kind": "figure", "body": cell, "digits": len(digits), "places": places} if digits.isdigit() else cell


def table(columns: Sequence[Column], rows: Iterable[Row]) -> Node:
    found = list(rows)
    full = [row.cells for row in found if row.role not in ("group", "gap")]
    texts = [[line for cells in full for line in _lines(cells[n])] for n in range(len(columns))]
    widths = _widths([" ".join(_lines(column.head)) for column in columns], texts)
    heights = [_height(row, widths) for row in found]
    return {
        "kind": "table",
        "columns": [{**column._asdict(), "width": width} for column, width in zip(columns, widths, strict=True)],
        # Whatever is kept on one page must fit on one, or its end is lost.
        "rows": [{**row._asdict(), "whole": n <= _MOST_KEPT_TOGETHER} for row, n in zip(found, heights, strict=True)],
        "whole": sum(heights) <= _MOST_KEPT_TOGETHER,
        "scale": round(min(1, _LINE / sum(widths)), 2),
    }


def _pieces(inline: Inline) -> Iterator[str]:
    if isinstance(inline, str):
        yield inline
    elif isinstance(inline, dict):
        yield "\n" * (inline["kind"] == "small")
        yield from _pieces(inline.get("body", "000"))
        yield "0" * (inline.get("places", 0) - inline.get("digits", 0))
    else:
        yield from (piece for each in inline for piece in _pieces(each))


def _lines(inline: Inline) -> list[str]:
    return "".join(_pieces(inline)).split("\n")


def _height(row: Row, widths: Sequence[int]) -> int:
    spans = widths if len(row.cells) == len(widths) else [_LINE]
    return max(sum(1 + len(line) // n for line in _lines(cell)) for cell, n in zip(row.cells, spans, strict=True))


def _widths(heads: Sequence[str], columns: Sequence[Sequence[str]]) -> list[int]:
    """Much as a browser shares out a table. Typst would let one long entry squeeze the other columns to nothing."""
    words, entries, wanted = [], [], []
    for head, lines in zip(heads, columns, strict=True):
        longest = max(map(len, lines), default=0)
        word = min(_SHORT, max(len(word) for word in f"{head} {' '.join(lines)} x".split()))
        words.append(_PADDING + word)
        entries.append(_PADDING + max(word, min(longest, _SHORT)))
        wanted.append(_PADDING + max(word, min(max(longest, len(head)), _LINE)))
    if sum(wanted) <= _LINE:
        spare = (_LINE - sum(wanted)) // (len(wanted) + 1)
        others = [width + min(spare, _SHORT // 2) for width in wanted[1:]]
        return [_LINE - sum(others), *others]
    least, most = (entries, wanted) if sum(entries) <= _LINE else (words, entries)
    share = max(0, _LINE - sum(least)) / max(1, sum(most) - sum(least))
    return [low + int((high - low) * share) for low, high in zip(least, most, strict=True)]
