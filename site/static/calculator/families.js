// From a label to its matrices, as pipeline/families does it. Entries are BigInt, in [to][from].
"use strict";

{
  const { bitLength } = cascadefree.exact;
  const MAX_K = 64;
  const MAX_BASE = 10n ** 9n;
  // The dimension times the bits of the alphabet, which bounds the bits of every coefficient.
  const MAX_SIZE = 5000;

  class TooLarge extends Error {}

  function between(what, value, low, high) {
    if (value >= low && value <= high) return value;
    throw new Error(`${what} must be between ${low} and ${high.toLocaleString("en")}`);
  }

  const range = (length) => Array.from({ length }, (_, i) => i);
  const square = (size, entry) =>
    range(size).map((to) => range(size).map((from) => entry(to, from)));

  function binomial(top, bottom) {
    let value = 1n;
    for (let i = 1n; i <= bottom; i++) value = (value * (top - i + 1n)) / i;
    return value;
  }

  function holteCounts(k, base) {
    const atMost = range(k + 1).map((m) =>
      range(k).map((carry) => binomial(BigInt(k - 1 - carry) + BigInt(m) * base, k)),
    );
    const signs = range(k).map((q) => binomial(BigInt(k + 1), q) * (q % 2 ? -1n : 1n));
    return square(k, (to, from) =>
      range(to + 1).reduce((sum, q) => sum + signs[q] * atMost[to + 1 - q][from], 0n),
    );
  }

  function productCounts(k, base) {
    // How many digits leave a carry below `carry`, which is where k·digit + from < carry·base.
    function below(carry, from) {
      const count = (BigInt(carry) * base - BigInt(from) + BigInt(k - 1)) / BigInt(k);
      return count > base ? base : count;
    }
    return square(k, (to, from) => below(to + 1, from) - below(to, from));
  }

  function carrySystem(family, kText, baseText, carries) {
    const k = between("k", Number(kText), 2, MAX_K);
    const base = between("The base", BigInt(baseText), 2, MAX_BASE);
    const forbidden = carries
      .split(".")
      .map((carry) => between("A forbidden carry", Number(carry), 1, k - 1));
    if (new Set(forbidden).size < forbidden.length)
      throw new Error("The forbidden set repeats a carry");
    const isSum = family === "add";
    const alphabet = isSum ? base ** BigInt(k) : base;
    if ((k - 1) * bitLength(alphabet) > MAX_SIZE) throw new TooLarge();
    const counts = (isSum ? holteCounts : productCounts)(k, base);
    const allowed = range(k).filter((carry) => !forbidden.includes(carry));
    return {
      alphabet,
      counts,
      matrix: allowed.map((to) => allowed.map((from) => counts[to][from])),
      description: isSum
        ? `Number of ways to add ${k} numbers of L digits in base ${base} with no carry in {${forbidden}}`
        : `Number of L-digit numbers in base ${base} whose multiplication by ${k} has no carry in {${forbidden}}`,
    };
  }

  function twoStateSystem(...texts) {
    const [g, t, r] = texts.map(BigInt);
    return {
      alphabet: between("GEN + PROP + KILL", g + t + r, 2, MAX_BASE),
      counts: [
        [r + t, r],
        [g, g + t],
      ],
      matrix: [
        [r + t, r],
        [g, g],
      ],
      description: `Number of words of length L over ${g} GEN, ${t} PROP and ${r} KILL digits in which no carry is passed on`,
    };
  }

  // The state is the length of the ripple under way; with nothing forbidden, the last one stays.
  function rippleSystem(...texts) {
    const [g, t, r] = texts.map(BigInt);
    const bound = between("The bound m", Number(texts[3]), 1, MAX_K - 1);
    const digits = (last) => (to, from) =>
      (to === 0 ? r : 0n) +
      (to === 1 ? g : 0n) +
      (to === (from && Math.min(from + 1, last)) ? t : 0n);
    return {
      alphabet: between("GEN + PROP + KILL", g + t + r, 2, MAX_BASE),
      counts: square(bound + 1, digits(bound)),
      matrix: square(bound + 1, digits(Infinity)),
      description: `Number of words of length L over ${g} GEN, ${t} PROP and ${r} KILL digits with no ripple longer than ${bound}`,
    };
  }

  const FAMILIES = [
    [/^ripple-([0-9]{1,30})-([0-9]{1,30})-([0-9]{1,30})-m([0-9]{1,30})$/, rippleSystem],
    [/^(add|mul)-k([0-9]{1,30})-n([0-9]{1,30})-f([0-9]+(?:\.[0-9]+)*)$/, carrySystem],
    [/^gpk-([0-9]{1,30})-([0-9]{1,30})-([0-9]{1,30})$/, twoStateSystem],
  ];

  // `counts` has every digit, and `matrix` the allowed ones between allowed states.
  function systemOf(label) {
    for (const [pattern, build] of FAMILIES) {
      const match = label.match(pattern);
      if (match) return { label, ...build(...match.slice(1)) };
    }
    throw new Error("This is not a label such as add-k4-n2-f2.3 or gpk-1-1-1");
  }

  cascadefree.calculator = { systemOf, TooLarge, between, range, square };
}
