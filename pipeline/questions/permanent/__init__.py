"""What can never change, as labels, ids and the samples of a seed derive from it.

tests/promises holds released values. Nothing here may be tuned or reworded: only a text that no
release has read may get a new spelling or order.
"""
