"""The questions that let a file be opened as it is: its columns, its dates, and missing plant data."""
