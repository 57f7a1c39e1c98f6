// The sizes past which the browser refuses a question. The page Ask shows them.
"use strict";

cascadefree.questions = {
  // Those of the language, as in pipeline/limits.py.
  LIMITS: {
    characters: 10_000,
    operands: 64,
    conditions: 100,
    baseBits: 256n,
    numberBits: 40_000,
    length: 10_000,
  },
  // What the browser takes on. The command goes much further.
  MOST: {
    base: 1024,
    classes: 100_000,
    states: 20_000,
    order: 400,
    chainCarries: 64,
    steps: 30_000_000,
    // Past these, a single operation would hold the page up.
    powerBits: 2048,
    columnBits: 50_000,
  },
};
