"""What one window holds: the document, and what the views work out from it."""
