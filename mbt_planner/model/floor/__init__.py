"""A plan as the shop floor sees it: the work, where its units come from, and what came of it."""
