"""Physics and consistency rules, and what is done about the values that break them."""
