"""What every view shares: colours, icons, small widgets, and the meaning of each term."""
