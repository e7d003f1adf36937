"""The editor of plant data."""
