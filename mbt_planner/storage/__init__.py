"""What the window keeps between runs: plant data, the last plan and autosaves. No Qt."""
