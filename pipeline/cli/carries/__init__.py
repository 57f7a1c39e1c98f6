"""Commands for those who study carries: exact laws, and test vectors."""
