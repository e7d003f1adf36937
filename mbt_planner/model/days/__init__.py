"""From one day to the next: what really happened, and the plan carried on to a newer schedule."""
