"""What the policies earn over time: replay, the paper's study, and the synthetic months for both."""
