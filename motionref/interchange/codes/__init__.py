"""Ordering codes, read and written by each vendor's grammar."""
