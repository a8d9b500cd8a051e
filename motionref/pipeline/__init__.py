"""From documents to a published release: the Dagster assets, and the steps that they run."""
