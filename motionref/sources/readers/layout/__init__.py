"""Tables from the geometry of a page: where its text stands, and which lines can be seen."""
