"""From systems to the rows that describe them."""
