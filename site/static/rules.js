// Running the rules of a sequence by n, exactly, from their JSON. db/model/rules.py explains them.
"use strict";

{
  // Whole numerators over one denominator. Those that are 0 are left out.
  function overOneDenominator(coefficients) {
    const places = [...coefficients.keys()].filter((place) => coefficients[place] !== "0");
    const fractions = places.map((place) => String(coefficients[place]).split("/").map(BigInt));
    const bottom = fractions.reduce((all, [, each = 1n]) => (all % each ? all * each : all), 1n);
    const tops = fractions.map(([top, each = 1n]) => (top * bottom) / each);
    return { places, tops, bottom };
  }

  // For each subsequence of the basis and each digit, its child: a step, or a `place` in the basis.
  function childrenOf({ base, basis, steps }) {
    const key = ({ modulus, residue }) => `${modulus} ${residue}`;
    const known = new Map([
      ...steps.map((step) => [key(step), overOneDenominator(step.coefficients)]),
      ...basis.map((each, place) => [key(each), { place }]),
    ]);
    return basis.map((each) => {
      const [m, r] = [BigInt(each.modulus), BigInt(each.residue)];
      return Array.from({ length: Number(base) }, (_, digit) =>
        known.get(key({ modulus: m * BigInt(base), residue: r + BigInt(digit) * m })),
      );
    });
  }

  function combined({ places, tops, bottom }, valueAt) {
    let total = 0n;
    for (let i = 0; i < tops.length; i++) total += tops[i] * valueAt(places[i]);
    return bottom === 1n ? total : total / bottom;
  }

  // a(0) to a(count − 1) as BigInts. The low digits of n lead to the step that gives a(n).
  function terms(rules, count) {
    if (!rules.basis.length) return Array(count).fill(0n);
    const [base, children, found] = [Number(rules.base), childrenOf(rules), []];
    const basis = rules.basis.map((b) => [Number(b.modulus), Number(b.residue), BigInt(b.first)]);
    for (let n = 0; n < count; n++) {
      let child = { place: 0 };
      let high = n;
      while (!child.tops) {
        child = children[child.place][high % base];
        high = Math.floor(high / base);
      }
      const valueAt = (i) => (high ? found[basis[i][0] * high + basis[i][1]] : basis[i][2]);
      found.push(combined(child, valueAt));
    }
    return found;
  }

  // For terms that are 0 or 1: the moves between the values of V, and whether each has a(n) = 1.
  function automaton(rules) {
    const children = childrenOf(rules);
    const vectors = [rules.basis.map(({ first }) => BigInt(first))];
    const [numbers, moves] = [new Map([[vectors[0].join(), 0]]), []];
    for (const vector of vectors) {
      const value = (child) =>
        child.tops ? combined(child, (i) => vector[i]) : vector[child.place];
      const targets = children[0].map((_, digit) => {
        const after = children.map((row) => value(row[digit]));
        if (!numbers.has(after.join())) numbers.set(after.join(), vectors.push(after) - 1);
        return numbers.get(after.join());
      });
      moves.push(targets);
    }
    return { moves, accepting: vectors.map(([term]) => term !== 0n) };
  }

  // For terms that are 0 or 1: yields the n that give 1 as BigInts, rising, and ends if they do.
  function* holdsFor(rules) {
    if (!rules.basis.length) return;
    const { moves, accepting } = automaton(rules);
    const base = BigInt(rules.base);
    if (accepting[0]) yield 0n;
    // For each number of digits still to come, whether they can end in a 1 from each state.
    const hopeful = [accepting];
    // A longer n has a loop, without which it would have one of the last so many lengths.
    for (let length = 1, barren = 0; barren <= moves.length; length++) {
      const waiting = [[length, 0, 0n]];
      barren++;
      while (waiting.length) {
        const [left, state, n] = waiting.pop();
        if (!left) {
          barren = 0;
          yield n;
          continue;
        }
        for (let digit = moves[state].length - 1; digit >= (n ? 0 : 1); digit--) {
          const target = moves[state][digit];
          if (hopeful[left - 1][target]) waiting.push([left - 1, target, n * base + BigInt(digit)]);
        }
      }
      hopeful.push(moves.map((targets) => targets.some((target) => hopeful[length - 1][target])));
    }
  }

  cascadefree.rules = { terms, holdsFor };
}
