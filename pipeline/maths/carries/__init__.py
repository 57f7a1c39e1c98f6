"""What is special to carries: Holte's matrix and GEN/PROP/KILL words."""
