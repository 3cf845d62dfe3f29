"""Prices a CSV of accounts as a stream, in memory that does not grow with the file."""
