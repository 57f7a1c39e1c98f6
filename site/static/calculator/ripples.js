// The laws of adding two numbers. pipeline/maths/carries/ripples.py gives the formulas.
"use strict";

{
  const { breathe } = cascadefree;
  const { range } = cascadefree.calculator;

  // Of z^length in 1/(1 − alphabet·z + weight·z^span). Each binomial comes from the one before.
  function coefficient(length, alphabet, weight, span) {
    if (length < 0) return 0n;
    const scale = alphabet ** BigInt(span);
    let [total, power, binomial] = [0n, 1n, 1n];
    for (let blocks = 0; blocks * span <= length; blocks++) {
      total = total * scale + power * binomial;
      const [places, singles] = [length - blocks * (span - 1), length - blocks * span];
      if (singles < span) break;
      for (let i = 0; i < span; i++) binomial *= BigInt(singles - i);
      for (let i = 0; i < span - 1; i++) binomial /= BigInt(places - i);
      binomial /= BigInt(blocks + 1);
      power *= -weight;
    }
    return total * alphabet ** BigInt(length % span);
  }

  const AT_MOST = {
    ripple: ([g, t, r], bound, length) =>
      coefficient(length, g + t + r, g * t ** BigInt(bound), bound + 1),
    propagate([g, t, r], bound, length) {
      const run = t ** BigInt(bound + 1);
      const words = (n) => coefficient(n, g + t + r, (g + r) * run, bound + 2);
      return words(length) - run * words(length - bound - 1);
    },
  };

  async function carryCounts([g, t, r], length) {
    let [clear, carrying] = [[1n], [0n]];
    for (let position = 0; position < length; position++) {
      [clear, carrying] = [
        [...clear.map((words, j) => (r + t) * words + r * carrying[j]), 0n],
        [0n, ...clear.map((words, j) => g * words + (g + t) * carrying[j])],
      ];
      await breathe();
    }
    return clear.map((words, j) => words + carrying[j]);
  }

  // How many of the pairs of numbers with `length` digits have each value 0, 1, …, length.
  cascadefree.calculator.distribution = async (base, statistic, length) => {
    const triple = [(base * (base - 1n)) / 2n, base, (base * (base - 1n)) / 2n];
    if (statistic === "carries") return carryCounts(triple, length);
    const held = [0n];
    for (const bound of range(length + 1)) {
      held.push(AT_MOST[statistic](triple, bound, length));
      await breathe();
    }
    return held.slice(1).map((words, bound) => words - held[bound]);
  };
}
