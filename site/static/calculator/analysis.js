// A system's sequence, as pipeline/analysis finds it. Tests hold the two to the same results.
"use strict";

{
  const { sum, seriesFromTerms } = cascadefree.exact;
  const { systemOf, charpoly, largestRoot, dot } = cascadefree.calculator;

  // Twice as many as there are states, which settles the recurrence.
  async function firstCounts(matrix) {
    const counts = [];
    let words = matrix.map((_, state) => BigInt(state === 0));
    while (counts.length < 2 * matrix.length) {
      counts.push(sum(words));
      words = matrix.map((row) => dot(row, words));
      await cascadefree.breathe();
    }
    return counts;
  }

  function status({ numerator, signature }) {
    if (signature.length === 1) return "geometric";
    if (signature.length !== 2 || signature[1] >= 0n) return "none";
    return numerator.length > 1 ? "mixed" : "chebyshev";
  }

  // Lists are in the order of the view `catalog`.
  cascadefree.calculator.analyse = async (label) => {
    const system = systemOf(label);
    const series = await seriesFromTerms(await firstCounts(system.matrix));
    const minimal = [1n, ...series.signature.map((c) => -c)].reverse();
    return {
      ...system,
      ...series,
      charpoly: [...(await charpoly(system.matrix))].reverse(),
      chebyshev: status(series),
      growth: await largestRoot(minimal, system.alphabet),
    };
  };
}
