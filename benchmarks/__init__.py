"""Measures tariffcalc beside its baselines. docs/contributing/performance.md gives the method and the figures."""
