"""What could run in a free stretch, and its worth. Policies choose by it, and the cost panel shows it."""
