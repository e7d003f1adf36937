"""The planner's changes to a plan: making them, pricing them, and suggesting them."""
