"""What each kind of page shows, and the figures and formulas on it."""
