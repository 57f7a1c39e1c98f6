"""Polynomials and matrices in general: factors, roots and similarity."""
