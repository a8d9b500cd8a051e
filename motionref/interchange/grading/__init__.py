"""How well one part stands in for another. Pure functions of parts."""
