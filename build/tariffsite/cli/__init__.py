"""The `tariffcalc` command. Each command is a module with `add_arguments` and `run`, imported only when it is used."""

from .entry import COMMANDS, main

__all__ = ["COMMANDS", "main"]
