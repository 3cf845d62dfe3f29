"""Builders of small usage files in each format."""

import io
import zipfile

import openpyxl
import pytest
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

JANUARY_15 = 1_705_276_800
DAY = 86_400


class Files:
    @staticmethod
    def xlsx(sheets, from_1904=False, hidden=()):
        book = openpyxl.Workbook()
        book.remove(book.active)
        if from_1904:
            book.epoch = CALENDAR_MAC_1904
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            sheet.sheet_state = "hidden" if name in hidden else "visible"
            for row in rows:
                sheet.append(row)
        book.save(file := io.BytesIO())
        return file.getvalue()

    @staticmethod
    def xls(sheets, from_1904=False, hidden=()):
        book = xlwt.Workbook()
        book.dates_1904 = from_1904
        for name, rows in sheets.items():
            sheet = book.add_sheet(name)
            sheet.visibility = int(name in hidden)
            for number, row in enumerate(rows):
                for column, value in enumerate(row):
                    sheet.write(number, column, value)
        book.save(file := io.BytesIO())
        return file.getvalue()

    @staticmethod
    def zip(parts, over=None, method=zipfile.ZIP_DEFLATED):
        """An archive of `parts`, and of whatever else is in the archive `over`."""
        if over:
            with zipfile.ZipFile(io.BytesIO(over)) as old:
                parts = {name: old.read(name) for name in old.namelist()} | parts
        with zipfile.ZipFile(file := io.BytesIO(), "w", method) as archive:
            for name, content in parts.items():
                archive.writestr(zipfile.ZipInfo(name), content, method)
        return file.getvalue()

    @staticmethod
    def entry(kind, body="", **links):
        tags = "".join(f'<link rel="{relation}" href="{address}"/>' for relation, address in links.items())
        return f"<entry>{tags}<content><e:{kind}>{body}</e:{kind}></content></entry>\n"

    @classmethod
    def meter(cls, values, number=1, start=JANUARY_15, length=30 * DAY, step=None, service=1, extra="", **kind):
        """The entries of one Green Button meter, with its reading type last, as the links allow."""
        fields = "".join(f"<e:{name}>{value}</e:{name}>" for name, value in ({"uom": 169} | kind).items())
        readings = "".join(
            f"<e:IntervalReading>{extra}<e:timePeriod><e:duration>{length}</e:duration>"
            f"<e:start>{start + index * (length if step is None else step)}</e:start></e:timePeriod>"
            f"<e:value>{value}</e:value></e:IntervalReading>\n"
            for index, value in enumerate(values)
        )
        point, meter = f"/UsagePoint/{number}", f"/UsagePoint/{number}/MeterReading/1"
        return [
            cls._entry("UsagePoint", f"<e:ServiceCategory><e:kind>{service}</e:kind></e:ServiceCategory>", point),
            cls._entry("MeterReading", "", meter, related=f"/ReadingType/{number}"),
            cls._entry("IntervalBlock", readings, f"{meter}/IntervalBlock/1"),
            cls._entry("ReadingType", fields, f"/ReadingType/{number}"),
        ]

    @classmethod
    def _entry(cls, kind, body, address, **links):
        return cls.entry(kind, body, **{"self": address}, **links)

    @staticmethod
    def feed(entries):
        namespaces = 'xmlns="http://www.w3.org/2005/Atom" xmlns:e="http://naesb.org/espi"'
        return f'<?xml version="1.0" encoding="UTF-8"?>\n<feed {namespaces}>\n{"".join(entries)}</feed>'


@pytest.fixture(scope="session")
def files():
    return Files


@pytest.fixture(scope="session")
def rows():
    """A result's readings as "start end usage", to compare at a glance."""
    return lambda usage: [" ".join(reading.values()) for reading in usage.as_dict()["readings"]]
