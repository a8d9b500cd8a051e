"""Drawings, sketches and plots, as plain geometry that templates turn into SVG."""
