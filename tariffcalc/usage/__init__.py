"""Reads the gas usage that a customer downloads from a utility: CSV, TSV, XLS, XLSX or Green Button XML."""

from tariffcalc.usage.limits import MAX_BYTES
from tariffcalc.usage.periods import Period, Reading
from tariffcalc.usage.reader import file_kind, read_usage
from tariffcalc.usage.records import QuestionError, Usage

__all__ = ["MAX_BYTES", "Period", "QuestionError", "Reading", "Usage", "file_kind", "read_usage"]
