"""From the order for one part to an ordering code and a quote note for its replacement."""
