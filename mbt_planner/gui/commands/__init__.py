"""What the planner can ask for: the commands, their menus, when they apply, and what they do."""
