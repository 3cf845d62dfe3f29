"""Small modules that replace those which Pyodide imports at start for features that the calculator never uses.

Each has only the names that the pinned version looks up while it starts.
"""

STAND_INS = {
    # The engine is synchronous. The real package brings logging, sockets, threads and subprocesses with it.
    "asyncio.py": "",
    "pyodide/webloop.py": "def _initialize_event_loop(): pass",
    # Pyodide wants two base classes. The real module brings pathlib, tempfile, shutil and random with it.
    "importlib/abc.py": "from ._abc import Loader\nclass MetaPathFinder: pass",
    # No wheel is ever installed.
    "pyodide/_package_loader.py": """
class Nowhere:
    def __str__(self): return "/usr/lib"
SITE_PACKAGES = DSO_DIR = Nowhere()
def init_loaded_packages(): pass
""",
    # Works out the signature of every JsProxy method, for `help`.
    "_pyodide/docstring.py": "def get_cmeth_docstring(function): return ''",
}
