"""What can be asked of a release, answered as JSON for REST, GraphQL and Python alike."""
