"""Tariff data: its schema, reading it from YAML, and compiling it for the engine."""
