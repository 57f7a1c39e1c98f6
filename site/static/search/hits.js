// Answering a query from the index. db/search/hits.py and runs.py do the same from the database.
"use strict";

{
  const { index, expand, stems, compareLists, wordFit } = cascadefree;
  const isNumber = (item) => !item.startsWith("_");
  const largest = (run) =>
    run
      .filter(isNumber)
      .map(BigInt)
      .reduce((a, b) => (a > b ? a : b));
  // Every sequence with a(0) = 1 has such a run there. The manifest lists the other sequences.
  const isUsualStart = ({ field, value }) =>
    field === "seq" && /^((__,)*|(0,)*)1$/.test(value.join());
  const needsRecord = (c) => ["seq", "id", "signature"].includes(c.field) && !isUsualStart(c);

  function termsUpTo(bound, { numerator, signature, mayFall, horizon }) {
    const terms = [];
    for (const term of expand(numerator, signature)) {
      if (terms.length === horizon || (term > bound && !mayFall)) return terms;
      terms.push(term);
    }
  }

  // The indices of the run's numbers at its first occurrence, or null. Zeros that open the run may
  // stand before a(0), as in many OEIS entries, and then have no index.
  function runIn(run, terms) {
    const zeros = run.findIndex((item) => item !== "0");
    const ownZeros = terms.findIndex((term) => term !== 0n);
    if (ownZeros >= 0 && zeros > ownZeros && isNumber(run[zeros])) {
      const indices = firstOccurrence(run.slice(zeros - ownZeros), terms);
      if (indices?.[0] === 0) return indices;
    }
    return firstOccurrence(run, terms);
  }

  const findRun = (run, sequence) => runIn(run, termsUpTo(largest(run), sequence));

  function firstOccurrence(run, terms) {
    const found = [];
    let position = 0;
    for (const stretch of run.join().split("__")) {
      const items = stretch.split(",").filter(Boolean);
      const numbers = items.flatMap((item, offset) =>
        isNumber(item) ? [[offset, BigInt(item)]] : [],
      );
      if (!numbers.every(([, number]) => terms.includes(number))) return null;
      while (!numbers.every(([offset, number]) => terms[position + offset] === number)) {
        if (++position >= terms.length) return null;
      }
      found.push(...numbers.map(([offset]) => position + offset));
      position += items.length;
    }
    return found;
  }

  // Without its record, a sequence is asked only for the usual start, which it then has.
  const locate = ({ value }, sequence) => (sequence.numerator ? findRun(value, sequence) : [0]);

  const within = (number, ranges) => ranges.some(([low, high]) => low <= number && number <= high);

  function says(phrase, sequence, system) {
    system.words ??= [
      sequence.chebyshev,
      `${system.family} ${system.title}`,
      system.description.replace("{F}", ""),
      ...system.names,
      sequence.known_as || "",
      ...sequence.links.map(([, name]) => name),
    ].map(stems);
    return system.words.some((text) => text.includes(phrase));
  }

  // The systems of a sequence for which a condition holds, leaving its negation aside.
  function satisfying(condition, sequence) {
    const { field, value } = condition;
    const all = (truth) => (truth ? sequence.systems : []);
    const some = (test) => sequence.systems.filter(test);
    switch (field) {
      case "seq":
        return all(locate(condition, sequence));
      case "id":
        if (sequence.id === value || sequence.links.some(([name]) => name === value))
          return all(true);
        return some((system) => system.ids.includes(value));
      case "words":
        return some((system) => says(value, sequence, system));
      case "signature":
        return all(sequence.signature.join().replace(/(,0)+$/, "") === value);
      case "forbidden":
        return some(
          (system) => system.forbidden === (value === "top" ? String(system.k - 1) : value),
        );
      case "family":
        return some((system) => system.family === value);
      case "chebyshev":
        return all(sequence.chebyshev === value);
      case "irreducible":
        return some((system) => Boolean(system.irreducible) === (value === "yes"));
      case "oeis":
        return all(value === "yes" ? sequence.links.length > 0 : sequence.links.length === 0);
      case "growth":
        return all(within(sequence.growth ?? Infinity, value));
      case "order":
        return all(within(sequence.order, value));
      default:
        return some((system) => within(system[field], value));
    }
  }

  // Which number of a run to look up in the index. A small number is in many sequences, and for a
  // large one many recurrences must be run, so take the smallest with over five digits.
  function anchor(run) {
    const numbers = run.filter(isNumber);
    const rare = numbers.filter((number) => number.length > 5).sort((a, b) => a.length - b.length);
    return rare[0] ?? (largest(run) > 1n ? String(largest(run)) : numbers.at(-1));
  }

  function proposals({ field, value }) {
    if (field === "seq") return index.mayHaveTerm(anchor(value));
    return index.mayHaveKey(field === "id" ? value : `signature:${value}`);
  }

  const proposedBy = async (conditions) =>
    new Set((await Promise.all(conditions.map(proposals))).flat());

  // Of the groups that the index can narrow down, the one likely to leave the fewest sequences.
  function narrowest(query) {
    const rarity = ({ field, value }) => {
      if (field === "seq") return Math.min(anchor(value).length, 6);
      // A chain class holds many sequences; any other key holds few.
      return value.startsWith("ch-") ? 0 : 7;
    };
    const score = (group) => Math.min(...group.map(rarity));
    const keyed = query.filter((group) => group.every((c) => needsRecord(c) && !c.negated));
    return keyed.sort((a, b) => score(b) - score(a))[0];
  }

  const runsOf = (query) => query.flat().filter((c) => c.field === "seq" && !c.negated);

  function hit(query, fitOf, number, sequence, hasRecord) {
    // Records are loaded for the sequences that the index proposed. Any other sequence has none
    // of the query's terms, labels or signatures, so those conditions are false for it.
    const decidable = (condition) => hasRecord || !needsRecord(condition);
    let systems = sequence.systems;
    for (const group of query) {
      const kept = new Set(
        group.flatMap((condition) => {
          const found = decidable(condition) ? satisfying(condition, sequence) : [];
          if (!condition.negated) return found;
          return found.length ? [] : systems;
        }),
      );
      systems = systems.filter((system) => kept.has(system));
      if (!systems.length) return [];
    }
    const runs = runsOf(query);
    const places = runs.map((run) => (decidable(run) ? locate(run, sequence) : null));
    const fits = systems.map((system) => ({
      fit: fitOf(sequence, system),
      system: sequence.systems.indexOf(system),
    }));
    const [best] = fits.sort((a, b) => compareLists(a.fit, b.fit));
    return { ...placed(number, runs, places), ...best };
  }

  // `system` is the place, among the sequence's systems, of the one that matches best.
  function placed(number, runs, places) {
    const indices = places.flatMap((place) => place ?? []);
    const start = indices.length ? Math.min(...indices) : 0;
    const found = runs.filter((_, i) => places[i]).flatMap(({ value }) => value.filter(isNumber));
    const zerosBeforeStart = found.length - indices.length;
    return { number, places, indices, start, zerosBeforeStart, system: 0, fit: [] };
  }

  const parametersOf = ({ k, n, gen, prop }) => [k, n, gen, prop].map((value) => value ?? Infinity);
  const SORT_KEYS = {
    growth: (sequence) => [sequence.growth ?? Infinity],
    order: (sequence) => [sequence.order],
    parameters: (sequence) => sequence.systems.map(parametersOf).sort(compareLists)[0],
  };

  async function sorted(hits, sort) {
    if (!Object.hasOwn(SORT_KEYS, sort)) return hits;
    const keyed = hits.map(async (found) => [
      SORT_KEYS[sort](await index.facts(found.number)),
      found,
    ]);
    return (await Promise.all(keyed))
      .sort(([a], [b]) => compareLists(a, b))
      .map(([, found]) => found);
  }

  const byRank = (a, b) =>
    a.start - b.start ||
    a.zerosBeforeStart - b.zerosBeforeStart ||
    compareLists(a.fit, b.fit) ||
    a.number - b.number;

  // The hits, best first. The index numbers the sequences in its own order of rank.
  async function ranked(query) {
    const { size, otherStarts } = await index.manifest();
    const conditions = query.flat();
    const fitOf = wordFit(query);
    const keyed = narrowest(query);
    const proposed = await proposedBy(keyed ?? conditions.filter(needsRecord));
    if (!keyed && conditions.some(isUsualStart)) {
      for (const number of otherStarts) proposed.add(number);
    }
    const needsNoFacts = conditions.every((c) => isUsualStart(c) && !c.negated);
    const atTheStart = conditions.map(() => [0]);
    const numbers = keyed ? [...proposed] : Array.from({ length: size }, (_, number) => number);
    const hits = numbers.map(async (number) => {
      const hasRecord = proposed.has(number);
      if (needsNoFacts && !hasRecord) return placed(number, conditions, atTheStart);
      const sequence = await (hasRecord ? index.record : index.facts)(number);
      return hit(query, fitOf, number, sequence, hasRecord);
    });
    return (await Promise.all(hits)).flat().sort(byRank);
  }

  const hitsOf = async (query, sort) => sorted(await ranked(query), sort);

  Object.assign(cascadefree, { hitsOf, runIn, isNumber, within });
}
