"""Recipes: the data that says which tables of a catalog hold what, and how to read them."""
