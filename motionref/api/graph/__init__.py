"""GraphQL. Its types are made from the shapes of REST and from the two registries."""
