"""The Pyodide runtime that a site serves: fetched once, cut down, compiled and cached."""

from .bundle import runtime_files
from .stock import stock_runtime

__all__ = ["runtime_files", "stock_runtime"]
