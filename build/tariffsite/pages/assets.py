"""The site's own styles and scripts, in a folder named by their content so that browsers may keep them for good."""

import re
from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path

_WEB = Path(__file__).parents[1] / "web"
_IMPORT = re.compile(rb'^import\b[^;]*?"\./([\w-]+)\.js";', re.MULTILINE)


class Assets:
    def __init__(self) -> None:
        self.files = {path.name: path.read_bytes() for path in sorted(_WEB.iterdir()) if path.is_file()}
        self.files["site.css"] = b"\n".join(path.read_bytes() for path in sorted(_WEB.glob("css/*.css")))
        digest = sha256(b"\0".join(name.encode() + b"\0" + content for name, content in self.files.items()))
        self.folder = f"assets/tariffcalc/{digest.hexdigest()[:12]}/"

    def modules(self, html: str) -> list[str]:
        """The scripts that a page will import, so that it can ask for them all at once."""
        return sorted(self._with_imports({"main", *re.findall(r'<\w[^<>]* data-module="([\w-]+)"', html)}))

    def _with_imports(self, names: Iterable[str]) -> set[str]:
        found, waiting = set(), list(names)
        while waiting:
            name = f"{waiting.pop()}.js"
            if name not in found and name in self.files:
                found.add(name)
                waiting += (imported.decode() for imported in _IMPORT.findall(self.files[name]))
        return found
