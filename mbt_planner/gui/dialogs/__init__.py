"""Questions for the planner."""
