"""Readers: any document in, the same tables out."""
