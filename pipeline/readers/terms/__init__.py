"""A user's terms, in whichever form they come."""
