// Stored sequences that nearly fit a run. db/search/suggestions.py explains each step.
"use strict";

{
  const { index, expand, hitsOf } = cascadefree;
  const { gcd, bitLength } = cascadefree.exact;
  const MAX_SUGGESTIONS = 10;
  const LEAST_SCALED = 4;
  const LEAST_NEARLY = 5;
  const CONVINCING_DIGITS = 15;
  const MOST_TRIED = 300;

  function isConvincing(start, termsGiven) {
    if (start.length < LEAST_NEARLY) return false;
    const digits = start.join("").replaceAll("-", "").length;
    const isLong = start.length >= 2 * LEAST_NEARLY || digits >= CONVINCING_DIGITS;
    return isLong || 2 * start.length >= termsGiven;
  }

  function* laidOut({ numerator, signature }, shift) {
    for (let i = 0; i < shift; i++) yield 0n;
    let skipped = 0;
    for (const term of expand(numerator, signature)) {
      if (skipped++ >= -shift) yield term;
    }
  }

  function difference(given, expected, zeros) {
    const allowed = Math.max(1, Math.floor(given.length / 8));
    let [first, wrong, compared] = [null, 0, 0];
    for (const [position, ours] of given.entries()) {
      const theirs = expected.next().value;
      compared++;
      if (ours !== theirs) {
        first ??= { position, given: ours, expected: theirs };
        wrong++;
      }
      if (wrong > allowed || bitLength(theirs) > 2 * bitLength(ours) + 10_000) break;
    }
    if (!first) return null;
    const isFew = wrong <= allowed && compared === given.length && compared - zeros >= LEAST_NEARLY;
    const isLate = isConvincing(given.slice(zeros, first.position), given.length);
    return isFew || isLate ? { ...first, termsAgreed: compared - wrong } : null;
  }

  // For each sequence and each run that it has: the run's number, and the position of a(0) in the run.
  async function found(runs) {
    const conditions = runs.map((run) => ({ field: "seq", value: run.map(String) }));
    const hits = runs.length ? (await hitsOf([conditions])).slice(0, MOST_TRIED) : [];
    const sequences = await Promise.all(hits.map((hit) => index.record(hit.number)));
    return hits.flatMap(({ places }, i) =>
      places.flatMap((indices, run) =>
        indices
          ? { run, sequence: sequences[i], shift: runs[run].length - 1 - indices.at(-1) }
          : [],
      ),
    );
  }

  // Each factor as [top, bottom], in lowest terms.
  function factorsOf(terms) {
    const sign = terms[0] < 0n ? -1n : 1n;
    const common = terms.reduce(gcd, 0n) * sign;
    const factors = [
      [common, 1n],
      [sign, 1n],
    ];
    for (let small = 2n; small <= 12n; small++) {
      if (common % small === 0n) factors.push([sign * small, 1n]);
      factors.push([common / gcd(common, small), small / gcd(common, small)]);
    }
    const distinct = new Map(factors.map((factor) => [factor.join("/"), factor]));
    distinct.delete("1/1");
    return [...distinct.values()];
  }

  async function multiples(terms, zeros) {
    const core = terms.slice(zeros);
    const factors = core.length >= LEAST_SCALED ? factorsOf(core) : [];
    const runs = factors.map(([top, bottom]) => terms.map((term) => (term * bottom) / top));
    return (await found(runs))
      .sort((a, b) => b.shift - a.shift)
      .map(({ run, sequence, shift }) => ({
        sequence,
        start: Math.max(0, -shift),
        factor: factors[run].join("/").replace(/\/1$/, ""),
      }));
  }

  async function nearMisses(terms, zeros) {
    const size = terms.length - zeros;
    const width = size < 7 ? 2 : 3;
    const places = [...new Set([0, 1, 2].map((i) => zeros + Math.min(i * width, size - width)))];
    const stretches =
      size >= LEAST_NEARLY ? places.map((place) => terms.slice(place, place + width)) : [];
    return (await found(stretches))
      .flatMap(({ run, sequence, shift: position }) => {
        const shift = places[run] + position;
        const differs = shift <= zeros && difference(terms, laidOut(sequence, shift), zeros);
        return differs ? { sequence, difference: differs } : [];
      })
      .sort((a, b) => b.difference.termsAgreed - a.difference.termsAgreed);
  }

  // For a query that is just a run of terms; each sequence only once.
  cascadefree.suggestions = async (query) => {
    const [{ field, value, negated } = {}, ...others] = query.flat();
    if (field !== "seq" || negated || others.length || value.some((item) => item[0] === "_"))
      return [];
    const terms = value.map(BigInt);
    const firstNonZero = terms.findIndex((term) => term !== 0n);
    const zeros = firstNonZero < 0 ? terms.length : firstNonZero;
    const all = (await Promise.all([multiples(terms, zeros), nearMisses(terms, zeros)])).flat();
    const isFirst = ({ sequence }, i) =>
      all.findIndex((other) => other.sequence === sequence) === i;
    return all.filter(isFirst).slice(0, MAX_SUGGESTIONS);
  };
}
