"""The results as one Markdown table, and the machine that gave them."""

import os
import platform
import re
from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

from .measure import Row

_HEADINGS = ("What", "Against", "Ours", "Theirs", "Ratio", "Target", "Met")


def markdown(rows: Iterable[Row]) -> str:
    lines = [_HEADINGS, ("---", "---", "--:", "--:", "--:", "---", "---"), *map(_cells, rows)]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _cells(row: Row) -> tuple[str, ...]:
    target = f"at most {row.most:g}" if row.most is not None else f"at least {row.least:g}" if row.least else "none"
    met = {True: "yes", False: "**no**", None: ""}[row.met]
    ours, theirs = (_figure(value, row.unit) for value in (row.ours, row.theirs))
    return row.what, row.against, ours, theirs, _short(row.ratio), target, met


def _short(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 or not value else f"{value:#.3g}"


def _figure(value: float, unit: str) -> str:
    if unit == "s":
        return f"{_short(value)} s" if value >= 1 else f"{_short(value * 1000)} ms"
    if unit == "bytes":
        return f"{_short(value / 1e6)} MB" if value >= 1e6 else f"{_short(value / 1000)} kB"
    return f"${value:.4f}" if unit == "$" else f"{_short(value)}/s"


def machine() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return (
        f"{named[1] if named else platform.processor() or 'Processor unknown'}, {cores} cores, {memory:.0f} GiB; "
        f"{platform.system()} {platform.machine()}; Python {platform.python_version()}; "
        f"Material {version('mkdocs-material')}"
    )
