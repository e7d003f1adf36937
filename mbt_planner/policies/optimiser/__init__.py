"""The search behind the `best` policy. docs/optimiser.md explains the method and its bound."""
