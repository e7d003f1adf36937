"""The cost panel: what the selected window is worth, and why it got what it got."""
