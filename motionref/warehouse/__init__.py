"""Releases: immutable DuckDB files, the pointer to the current one, and their history."""
