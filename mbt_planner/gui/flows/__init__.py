"""What happens when the planner asks for something: the questions, the work and the outcome."""
