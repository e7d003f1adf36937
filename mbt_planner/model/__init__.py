"""The planning problem and everything that follows from it. No Qt, no files."""
