"""The `long-run` policy."""
