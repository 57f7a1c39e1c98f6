"""Commands for the paper's theory."""
