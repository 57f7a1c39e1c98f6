// Answering a query from the sequences by n. db/search/hits_by_n.py does the same, and explains.
"use strict";

{
  const { index, rules, stems, compareLists, runIn, isNumber, within, textFit } = cascadefree;
  const FIELDS = ["seq", "id", "words", "n", "oeis"];
  const LOOKAHEAD = 1000;

  // So many numbers of one form. A list of n may end sooner, and is found only as it is read.
  function* numbersOf(entry, form, wanted) {
    let left = wanted;
    const all = form === "terms" ? rules.terms(entry.rules, wanted) : rules.holdsFor(entry.rules);
    for (const number of all) {
      yield number;
      if (!--left) return;
    }
  }

  // Its numbers, as far as the run could stand in them.
  function withinReach(entry, run, form, horizon) {
    const wanted = run.filter(isNumber).map(BigInt);
    if (form === "terms") {
      if (entry.forms.length > 1 && wanted.some((number) => number > 1n)) return [];
      entry.terms ??= rules.terms(entry.rules, horizon);
      return entry.terms;
    }
    const found = [];
    for (const n of numbersOf(entry, form, horizon)) {
      found.push(n);
      if (n >= wanted.at(-1)) break;
    }
    return found;
  }

  function holds({ field, value, negated }, entry, form, locate) {
    if (negated) return !entry.forms.some((each) => holds({ field, value }, entry, each, locate));
    switch (field) {
      case "seq":
        return locate(value, form) !== null;
      case "id":
        return [entry.id, ...entry.labels, ...entry.a_numbers].includes(value);
      case "words":
        entry.stems ??= entry.texts.flat().map(stems).join("|");
        return entry.stems.includes(value);
      case "n":
        return within(Number(entry.rules.base), value);
      case "oeis":
        return entry.a_numbers.length > 0 === (value === "yes");
      default:
        return false;
    }
  }

  // The entry's best match in any form, as a list of one or none.
  function matched(entry, query, horizon) {
    const places = new Map();
    function locate(run, form) {
      const key = `${form} ${run}`;
      if (!places.has(key)) places.set(key, runIn(run, withinReach(entry, run, form, horizon)));
      return places.get(key);
    }
    const runs = query.flat().filter((c) => c.field === "seq" && !c.negated);
    const matches = entry.forms
      .filter((form) => query.every((group) => group.some((c) => holds(c, entry, form, locate))))
      .map((form) => {
        const found = runs.map(({ value }) => value).filter((run) => locate(run, form));
        const indices = found.flatMap((run) => locate(run, form));
        const zeros = found.flat().filter(isNumber).length - indices.length;
        const isLate = indices.length > 0 && !indices.includes(0);
        return { entry, form, indices, rank: [Number(isLate), zeros] };
      });
    return matches.sort((a, b) => compareLists(a.rank, b.rank)).slice(0, 1);
  }

  const mayMatchByN = (query) =>
    query.length > 0 &&
    query.every((group) => group.some((c) => c.negated || FIELDS.includes(c.field)));

  // The hits, best first. The index lists the simplest first.
  async function hitsByN(query) {
    if (!mayMatchByN(query)) return [];
    const [{ horizon }, entries] = await Promise.all([index.manifest(), index.byN()]);
    const fitOf = textFit(query);
    const hits = entries.flatMap((entry) => matched(entry, query, horizon));
    for (const { entry, rank } of fitOf ? hits : []) {
      const fits = entry.texts.flatMap((texts, kind) => texts.map((t) => [...fitOf(t), kind]));
      rank.push(...fits.sort(compareLists)[0]);
    }
    return hits.sort((a, b) => compareLists(a.rank, b.rank));
  }

  function continuation({ entry, form, indices }) {
    const start = indices.at(-1) + 1;
    const numbers = numbersOf(entry, form, start + LOOKAHEAD);
    for (let i = 0; i < start; i++) numbers.next();
    return numbers;
  }

  // The sentence for several hits of one run.
  function tellingApart(hits) {
    let [alike, most] = [[hits.map(continuation)], 0];
    for (let count = 1; count <= LOOKAHEAD && alike.length; count++) {
      const parts = alike.flatMap((group) => {
        const byNext = new Map();
        for (const numbers of group) {
          const { value } = numbers.next();
          byNext.set(value, [...(byNext.get(value) ?? []), numbers]);
        }
        return [...byNext.values()];
      });
      alike = parts.filter((group) => group.length > 1);
      if (alike.length < parts.length) most = count;
    }
    const agreeing = `${alike.flat().length} of them agree with another on the next 1,000 terms`;
    if (!most) return `From where they match, all ${agreeing}.`;
    const more = `${most} more term${most > 1 ? "s" : ""}`;
    const rest = alike.length ? `, except that ${agreeing}` : "";
    return `From where they match, ${more} would tell them apart${rest}.`;
  }

  Object.assign(cascadefree, { hitsByN, numbersOf, tellingApart });
}
