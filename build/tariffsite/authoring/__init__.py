"""Writes the files that a publisher starts from: the next revision, a new site, and the schemas for editors."""
