// What stands beside a formula. pipeline/readers/formulas/beside_formula.py explains each step.
"use strict";

{
  const { fail, quoted, patterns, QueryError, wholeMatch, parseQuotient, listed } = cascadefree;

  function wholeNumbers(items) {
    if (items.some((item) => item.length > patterns.MAX_COEFFICIENT_DIGITS))
      fail("the formula has a number of over 4,000 digits");
    return items.map(BigInt);
  }

  // Gives nothing in place of a refusal.
  function attempted(read) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
    }
  }

  const leftOver = (text) =>
    fail(
      `${quoted(text)} beside the formula is not understood: it is neither a whole first term ` +
        "such as a(0) = 1, nor a range such as n > 1",
    );
  const isBare = ({ text, isWord }) => !isWord && wholeMatch(patterns.BARE_NUMBERS, text);

  function isAside(before, piece, after) {
    if (!before?.isWord || wholeMatch(patterns.BEFORE_FIRST_TERMS, before.text)) return false;
    if (wholeMatch(patterns.JOINING, before.text)) return isBare(piece) || listed(piece.text);
    const isLone = !piece.inCall && !(after && isBare(after));
    return isLone && wholeMatch(patterns.TITLE_NUMBER, piece.text);
  }

  const withAsidesAsWords = (pieces) =>
    pieces.map((piece, place) =>
      isAside(pieces[place - 1], piece, pieces[place + 1])
        ? { text: piece.text, isWord: true, inCall: false }
        : piece,
    );

  const mayWorkOn = (pieces, call, formula) =>
    call < formula
      ? pieces[formula].inCall
      : pieces.slice(formula + 1, call).every((piece) => piece.inCall);

  function wordNotes(pieces, formulas) {
    const words = new Set();
    for (const [place, { text, isWord, inCall }] of pieces.entries()) {
      if (!isWord || wholeMatch(patterns.HARMLESS, text)) continue;
      if (wholeMatch(patterns.OTHER_KIND, text))
        fail(`${quoted(text)}: only ordinary generating functions are read`);
      if (wholeMatch(patterns.OPERATION, text) && (inCall || place > formulas[0]))
        fail(`${quoted(text)} changes the formula's meaning, and is not worked out`);
      const isUnknownCall = inCall && !wholeMatch(patterns.SHIFTING, text);
      if (isUnknownCall && formulas.some((formula) => mayWorkOn(pieces, place, formula)))
        fail(`${quoted(text)} is an unknown function, and may change the formula`);
      words.add(quoted(text));
    }
    const named = [...words].filter(
      (word, i) => i < patterns.MOST_WORDS_NOTED || /[0-9]/.test(word),
    );
    if (named.length < words.size) named.push("…");
    const note = `the formula was read without the words beside it: ${named.join(", ")}`;
    return words.size ? [note] : [];
  }

  function takeNumbers(beside, run, before, inCall, x) {
    const items = run.join(" ").split(" ");
    const hasTwoSeparators = run.length > 1 && run.length < items.length;
    if (hasTwoSeparators || wholeMatch(patterns.MONTH, before)) leftOver(run.join(", "));
    if (!inCall && (items.length > 1 || wholeMatch(patterns.BEFORE_FIRST_TERMS, before))) {
      beside.lists.push(wholeNumbers(items));
      return;
    }
    const isInterval = items.length === 2 && /^([a-z]|range)$/.test(before);
    if (!inCall || !(items.length === 1 || isInterval)) leftOver(items.join(", "));
    if (isInterval && before === x && items[0] !== "0")
      fail(`the series is taken at ${quoted(`${x} = ${items[0]}`)}, and not at 0`);
    beside.counts.push([before, items.join(", ")]);
  }

  function countNotes(counts) {
    if (counts.length === 1 && wholeMatch(patterns.BEFORE_COUNT, counts[0][0])) return [];
    return counts.map(([, numbers]) => `the formula was read without ${quoted(numbers)}`);
  }

  function takeFirstTerms(beside, [written, terms, number], sequence) {
    const [value] = wholeNumbers([number]);
    for (const [, name, digits] of terms.matchAll(patterns.FIRST_TERM)) {
      const index = Number(digits);
      if (name && sequence && name !== sequence)
        fail(`${quoted(written)} is no term of the sequence ${quoted(sequence)}`);
      if ((beside.indexed.get(index) ?? value) !== value)
        fail(`the term at ${index} is given twice`);
      beside.indexed.set(index, value);
    }
  }

  function polynomial(text, x) {
    const [top, bottom] = attempted(() => parseQuotient(text, x)) ?? [[], []];
    return bottom.join() === "1" ? top : [];
  }

  function take(beside, { text, isWord, inCall }, sequence, x) {
    if (!text) beside.counts = beside.counts.map(([, numbers]) => ["", numbers]);
    if (isWord || wholeMatch(patterns.MENTION, text) || wholeMatch(patterns.EXTENT, text)) return;
    const first = wholeMatch(patterns.FIRST_TERMS, text);
    const range = wholeMatch(patterns.RANGE, text);
    const setting = wholeMatch(patterns.SETTING, text);
    if (listed(text)) {
      beside.lists.push(wholeNumbers(listed(text)));
    } else if (first) {
      takeFirstTerms(beside, first, sequence);
    } else if (range) {
      beside.start = Number(range[2]) + (range[1] ? 0 : 1);
    } else if (setting) {
      if (setting[1] === x && setting[2] !== "0")
        fail(`the series is taken at ${quoted(text)}, and not at 0`);
      if (!inCall) beside.notes.push(`the formula was read without ${quoted(text)}`);
    } else if (!(inCall && wholeMatch(patterns.DEPTH, text))) {
      const series = polynomial(text.replace(patterns.SERIES_END, ""), x);
      beside.lists.push(series.length > 2 ? series : leftOver(text));
    }
  }

  function readBeside(cut, formulas, sequence, x) {
    const pieces = withAsidesAsWords(cut);
    const notes = wordNotes(pieces, formulas);
    const beside = { lists: [], counts: [], indexed: new Map(), notes };
    const blank = { text: "", isWord: true };
    const others = pieces.map((piece, place) => (formulas.includes(place) ? blank : piece));
    let [before, run] = ["", []];
    for (const [place, piece] of others.entries()) {
      if (!isBare(piece)) {
        before = piece.text;
        take(beside, piece, sequence, x);
        continue;
      }
      run.push(piece.text);
      const after = others[place + 1];
      if (after && isBare(after) && after.inCall === piece.inCall) continue;
      takeNumbers(beside, run, before, piece.inCall, x);
      run = [];
    }
    notes.push(...countNotes(beside.counts));
    return beside;
  }

  cascadefree.besideFormula = { wholeNumbers, attempted, polynomial, readBeside };
}
