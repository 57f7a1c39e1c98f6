// Refusing a question that is too large for the browser.
// Work is reckoned in steps, never from a clock, so every browser refuses alike.
"use strict";

{
  const { breathe } = cascadefree;
  const { InputError, MOST, thousands } = cascadefree.questions;
  const STEPS_PER_BREATH = 2000;

  // The question is sound, but past a limit.
  class TooLargeError extends InputError {}

  function requireAtMost(amount, limit, what) {
    if (amount > limit) throw new TooLargeError(`it needs over ${thousands(limit)} ${what}`);
  }

  class Budget {
    spent = 0;
    breathedAt = 0;

    constructor(most = MOST.steps) {
      this.most = most;
    }

    // All long work awaits this, which keeps the page alive too.
    async spend(steps) {
      this.spent += steps;
      requireAtMost(this.spent, this.most, "steps");
      if (this.spent - this.breathedAt < STEPS_PER_BREATH) return;
      this.breathedAt = this.spent;
      await breathe();
    }
  }

  Object.assign(cascadefree.questions, { TooLargeError, requireAtMost, Budget });
}
