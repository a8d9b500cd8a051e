"""Recipes for catalogs that we have never seen."""
