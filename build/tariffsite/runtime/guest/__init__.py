"""Code that runs inside Pyodide, never in the building Python."""
