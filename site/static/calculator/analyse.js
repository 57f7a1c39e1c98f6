// A system's sequence, as pipeline/analysis finds it. Tests hold the two to the same results.
"use strict";

{
  const { times, trimmed } = cascadefree.exact;
  const { systemOf, charpoly, divide, commonFactor, largestRoot, dot } = cascadefree.calculator;

  function firstCounts(matrix) {
    let words = matrix.map((_, state) => BigInt(state === 0));
    return matrix.map(() => {
      const total = words.reduce((a, b) => a + b);
      words = matrix.map((row) => dot(row, words));
      return total;
    });
  }

  function status(numerator, minimal) {
    if (minimal.length === 2) return "geometric";
    if (minimal.length !== 3 || minimal[0] <= 0n) return "none";
    return numerator.length > 1 ? "mixed" : "chebyshev";
  }

  // Lists are in the order of the view `catalog`.
  cascadefree.calculator.analyse = async (label) => {
    const system = systemOf(label);
    const whole = await charpoly(system.matrix);
    // Σ a(L)/λ^(L+1) = residue/whole; both written backwards are the generating function.
    const residue = times(whole, firstCounts(system.matrix).reverse()).slice(system.matrix.length);
    const common = await commonFactor(whole, residue);
    const [[top], [minimal]] = [divide(residue, common), divide(whole, common)];
    const numerator = trimmed(top.toReversed());
    return {
      ...system,
      numerator,
      denominator: trimmed(minimal.toReversed()),
      signature: minimal
        .toReversed()
        .slice(1)
        .map((c) => -c),
      charpoly: whole.toReversed(),
      chebyshev: status(numerator, minimal),
      growth: await largestRoot(minimal, system.alphabet),
    };
  };
}
