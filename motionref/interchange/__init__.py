"""Resolving names, grading replacements and answering bills of materials."""
