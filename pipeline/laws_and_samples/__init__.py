"""The exact laws of carries over a system's words or a question's inputs, and samples of them."""
