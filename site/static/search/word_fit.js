// How well a system fits the words of a query. db/search/word_fit.py does the same, and explains.
"use strict";

{
  const { stems } = cascadefree;
  const FAMILIES = ["add", "gpk", "mul", "ripple", "machine", "question"];
  const NO_COMPLEXITY = [-1, 0, 0];

  function compareLists(a, b) {
    const place = a.findIndex((value, i) => value !== b[i]);
    return place < 0 ? 0 : a[place] - b[place];
  }

  // For a query with words, the function that gives a text's fit: numbers, the less the better.
  function textFit(query) {
    const wanted = query.flat().filter(({ field, negated }) => field === "words" && !negated);
    const phrases = wanted.map(({ value }) => value);
    if (!phrases.length) return null;
    const neighbours = phrases.slice(1).map((second, i) => phrases[i].trimEnd() + second);
    const known = new Map();

    return (text) => {
      if (!known.has(text)) {
        const said = stems(text);
        const lacking = (all) => all.filter((phrase) => !said.includes(phrase)).length;
        known.set(text, [lacking(phrases), lacking(neighbours)]);
      }
      return known.get(text);
    };
  }

  // The same for a system.
  function wordFit(query) {
    const fitOfText = textFit(query);
    if (!fitOfText) return () => [];
    return (sequence, { description, names, family, k = 0, n = 0 }) => {
      const rank = FAMILIES.includes(family) ? FAMILIES.indexOf(family) : FAMILIES.length;
      const complexity = [rank, k, n];
      const texts = [description.replace("{F}", ""), ...names];
      const fits = texts.map((text) => [...fitOfText(text), ...complexity]);
      fits.push([...fitOfText(sequence.known_as || ""), ...NO_COMPLEXITY]);
      return fits.sort(compareLists)[0];
    };
  }

  Object.assign(cascadefree, { compareLists, textFit, wordFit });
}
