"""Files that begin with a tag: Green Button XML, and the web pages and XML workbooks that some sites call .xls."""

import io
import re

from tariffcalc.usage.records import Series, Sheet, Workbook, put_cell
from tariffcalc.usage.safe_xml import Walker, attribute
from tariffcalc.usage.text import decode

_ROOT = re.compile(r"<(?:[\w.-]{1,40}:)?(\w+)")
_HTML_ROOTS = {"html", "head", "meta", "body", "style", "div", "table", "link", "title", "p", "h1", "h2", "br"}


def read_markup(data: bytes, date_order: str | None) -> list[Series]:
    text = "".join(decode(io.BytesIO(data))).lstrip().rstrip("\0\x1a")
    root = found[1].lower() if (found := _ROOT.search(text)) else ""
    if root != "workbook" and root not in _HTML_ROOTS:
        from tariffcalc.usage.espi import read_espi

        return read_espi(text)
    from tariffcalc.usage.html_tables import read_html
    from tariffcalc.usage.table_series import read_sheets

    return read_sheets(_read_workbook(text) if root == "workbook" else read_html(text), date_order)


def _read_workbook(text: str) -> list[Sheet]:
    workbook = _XmlWorkbook()
    workbook.walk([text])
    return workbook.book.sheets


class _XmlWorkbook(Walker):
    """Excel 2003's XML Spreadsheet."""

    def __init__(self) -> None:
        super().__init__()
        self.book = Workbook()
        self._row: list[str] = []
        self._number = self._column = self._next = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "Worksheet":
            self.book.add_sheet(attribute(attributes, "Name") or "Sheet")
            self._number = 0
        elif name == "Row":
            self._number = _whole(attributes, "Index") or self._number + 1
            self._row, self._next = [], 0
        elif name == "Cell":
            self._column = (_whole(attributes, "Index") or self._next + 1) - 1
            self._next = self._column + 1 + _whole(attributes, "MergeAcross")

    def end(self, name: str, text: str) -> None:
        if "Data" in (name, *self.path[-1:]) and "Comment" not in self.path:
            put_cell(self._row, self._column, text.removeprefix("1899-12-31T"))
        elif name == "Row" and self.book.sheets:
            self.book.add_row(self._number, self._row)


def _whole(attributes: dict[str, str], name: str) -> int:
    text = attribute(attributes, name)
    return int(text) if text.isdecimal() and len(text) < 9 else 0
