"""From plain tables to a checked plan."""
