"""From terms to the recurrence and the systems behind them."""
