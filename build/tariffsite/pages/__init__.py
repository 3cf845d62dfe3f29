"""Generates the site's pages and files from loaded books. Nothing here imports MkDocs."""
