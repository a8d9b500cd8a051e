"""REST, GraphQL, web pages and the Python interface. Wiring only."""
