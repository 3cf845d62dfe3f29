"""`tariffcalc check`"""

import argparse
import sys

from ..checks import raise_faults, read_checked, sorted_faults
from ..data.faults import Fault
from ..data.load import book_folders, find_book
from .common import root


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("books", metavar="BOOK", nargs="*", help="the books to check (default: all)")


def run(args: argparse.Namespace) -> None:
    folder = root(args)
    folders = [find_book(folder, book) for book in args.books] or book_folders(folder).values()
    faults: list[Fault] = []
    tariffs = [tariff for each in folders if (tariff := read_checked(each, faults))]
    for warning in (fault for fault in sorted_faults(faults) if fault.warning):
        print(warning, file=sys.stderr)
    raise_faults(faults)
    for tariff in tariffs:
        examples = tariff.examples
        counts = f"{len(examples.bills)} bills, {len(examples.rates)} printed totals"
        print(
            f"{tariff.id}: {sum(map(len, tariff.pages.values()))} revisions are sound; "
            f"{counts} and {len(examples.calculations)} calculations recomputed."
        )
