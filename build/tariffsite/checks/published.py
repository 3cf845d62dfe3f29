"""`check --against`: finds approved revisions that were edited or removed since an earlier commit."""

from collections.abc import Collection, Iterator
from difflib import SequenceMatcher
from itertools import zip_longest
from pathlib import Path, PurePosixPath
from typing import Any

from ..data.faults import Fault, FileLines, Location
from ..data.schema import KINDS
from ..data.yaml_text import read_yaml
from .git import committed_files

SAMPLE_BOOK = "sample"
"""The book that `init` writes, which is there to be deleted."""

_CHANGES_SHOWN = 10
_NAMING_KEYS = ("id", "heading", "label", "title", "number")

Data = dict[str, Any]


def compare_published(root: Path, ref: str, books: Collection[str], faults: list[Fault]) -> int:
    """Adds the faults, and returns how many approved revisions `ref` has. No `books` means all, deleted ones too."""

    def wanted(path: PurePosixPath) -> bool:
        book = path.parts[0]
        is_revision = len(path.parts) == 4 and path.parts[1] in KINDS and path.suffix == ".yaml"
        is_read = not any(part.startswith((".", "#")) for part in path.parts)
        return (
            is_revision and is_read and (book in books or not books) and (book != SAMPLE_BOOK or (root / book).exists())
        )

    committed = {root / name: raw for name, raw in committed_files(root, ref, wanted).items()}
    count = 0
    for path, raw in committed.items():
        old = read_yaml(path, [], raw)
        if not old or _status(old[0]) != "approved":
            continue
        count += 1
        if not path.is_file():
            faults += _removed(path, old[0], ref, committed)
        elif path.read_bytes() != raw and (new := read_yaml(path, [])):
            faults += _edited(old[0], *new, ref)
    return count


def _status(data: Data) -> str:
    return str(data.get("status", "approved"))


def _adds_correction(old: Data, new: Data) -> bool:
    was, now = (_tidy(data.get("corrections", [])) for data in (old, new))
    return isinstance(now, list) and all(each in now for each in was) and any(each not in was for each in now)


def _removed(path: Path, old: Data, ref: str, committed: Collection[Path]) -> Iterator[Fault]:
    added = (read_yaml(other, []) for other in path.parent.glob("*.yaml") if other not in committed)
    if not any(new and _status(new[0]) == "approved" and _adds_correction(old, new[0]) for new in added):
        fix = "Restore it: old revisions stay, for past bills and links."
        renamed = "If it was renamed to correct its date, add a note under `corrections` in the renamed file."
        yield Fault(path, 1, f"This approved revision has been removed since {ref}. {fix} {renamed}")


def _edited(old: Data, new: Data, file: FileLines, ref: str) -> Iterator[Fault]:
    if _status(new) != "approved":
        problem = f"This revision was approved at {ref}, and is now {_status(new)}."
        yield file.fault(("status",), f"{problem} Put its status back, and replace it with `tariffcalc revise`.")
        return
    changes = list(_changes(_tidy(old | {"status": ""}), _tidy(new | {"status": ""}), (), ()))
    if not changes or _adds_correction(old, new):
        return
    lines = [f"  line {file.line(at)}, {words}" for at, words in changes[:_CHANGES_SHOWN]]
    lines += [f"  and {len(changes) - _CHANGES_SHOWN} more"] * (len(changes) > _CHANGES_SHOWN)
    fix = (
        "  For a new filing, undo this and run `tariffcalc revise`. "
        "To correct a mistake, add a `date` and a `note` under `corrections`, keeping any earlier ones."
    )
    yield file.fault(changes[0][0], "\n".join([f"This approved revision has been edited since {ref}:", *lines, fix]))


def _tidy(value: Any) -> Any:
    """Without what is only layout: how text is wrapped, and the order of keys."""
    if isinstance(value, dict):
        return {key: _tidy(value[key]) for key in sorted(value)}
    return [_tidy(item) for item in value] if isinstance(value, list) else " ".join(value.split())


def _changes(old: Any, new: Any, at: Location, names: tuple[str, ...]) -> Iterator[tuple[Location, str]]:
    """Each difference, with its place in the new file. None stands for what is absent."""
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            yield from _changes(old.get(key), new.get(key), (*at, key), (*names, key))
    elif isinstance(old, list) and isinstance(new, list):
        matcher = SequenceMatcher(None, list(map(_identity, old)), list(map(_identity, new)), autojunk=False)
        for _, i, i_end, j, j_end in matcher.get_opcodes():
            for n, (was, now) in enumerate(zip_longest(old[i:i_end], new[j:j_end]), j):
                name = _name(was if now is None else now)
                yield from _changes(was, now, (*at, n), (*names, name) if name else names)
    else:
        yield at, f"{' > '.join(names)}: {_difference(old, new)}"


def _name(item: Any) -> str:
    return next((str(item[key]) for key in _NAMING_KEYS if key in item), "") if isinstance(item, dict) else ""


def _identity(item: Any) -> str:
    return _name(item) or repr(item)


def _difference(old: Any, new: Any) -> str:
    if isinstance(old, str) and isinstance(new, str):
        # Long text is shown from a little before the first word that differs.
        alike = next(n for n, (a, b) in enumerate(zip_longest(old, new)) if a != b)
        start = old.rfind(" ", 0, max(alike - 20, 0)) + 1
        return f"was {_excerpt(old, start)}, is now {_excerpt(new, start)}"
    if old is None or new is None:
        value = new if old is None else old
        return f"{'added' if old is None else 'removed'} {_excerpt(value, 0) if isinstance(value, str) else ''}".strip()
    return "rewritten"


def _excerpt(text: str, start: int, length: int = 60) -> str:
    return f"“{'…' * bool(start)}{text[start : start + length]}{'…' * (len(text) > start + length)}”"
