"""From sheets of cells to plain tables: which sheet holds what, and which of its rows are data."""
