"""From documents to parts: readers give tables, recipes give readings, assembly joins them."""
