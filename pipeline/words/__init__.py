"""Whole words of an operation: the laws of their carries, and samples of them."""
