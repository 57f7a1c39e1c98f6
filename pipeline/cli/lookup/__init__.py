"""Commands that find, show and give out sequences."""
