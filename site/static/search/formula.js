// A generating function, a recurrence or a signature. pipeline/readers/formulas/formula.py explains each step.
"use strict";

{
  const { fail, quoted, patterns, QueryError, firstMatch, wholeMatch } = cascadefree;
  const { parseQuotient, tidied, listed, piecesOf } = cascadefree;
  const { expansion, excess, signatureOf, continued } = cascadefree.expansions;
  const { termsIn, shiftOf, sidesOf, asEquation, parseRecurrence } = cascadefree.expansions;
  const { wholeNumbers, attempted, polynomial, readBeside } = cascadefree.besideFormula;

  class UnreadKindError extends QueryError {}

  function sequenceNames(text) {
    const shifts = new Map();
    for (const term of termsIn(text)) {
      if (!shifts.has(term[1])) shifts.set(term[1], new Set(term[1].length === 1 ? [0] : []));
      shifts.get(term[1]).add(shiftOf(term));
    }
    return [...shifts.keys()].filter((name) => shifts.get(name).size > 1);
  }

  const variable = (text) =>
    (firstMatch(patterns.USUAL_VARIABLE, text) ?? firstMatch(patterns.LETTER, text))?.[0] ?? "";
  const isClosedForm = (text) =>
    firstMatch(patterns.CLOSED_FORM, text) && !firstMatch(patterns.USUAL_VARIABLE, text);
  const dividesByLetter = (text) =>
    firstMatch(patterns.DIVISION, text) && firstMatch(patterns.LETTER, text);
  const isQuotient = (text) => dividesByLetter(text) && /[0-9]/.test(text) && !isClosedForm(text);

  function isRecurrence(text, names) {
    const terms = termsIn(text);
    return terms.length > 1 && terms.some(shiftOf) && terms.some((term) => names.includes(term[1]));
  }

  const withSidesApart = (pieces, names) =>
    pieces.flatMap((piece) => {
      const sides = sidesOf(piece.text);
      const isOther = isRecurrence(piece.text, names) || isClosedForm(piece.text);
      if (isOther || !sides.some(isQuotient)) return [piece];
      return sides.filter(Boolean).map((text) => ({ ...piece, text }));
    });

  function fromCoefficients(word, text) {
    const items = listed(text);
    if (!items) fail(`${quoted(word)} needs a list of whole numbers, not ${quoted(text)}`);
    const signature = wholeNumbers(patterns.OLDEST_FIRST[word] ? items.reverse() : items);
    return { coefficients: [1n, ...signature.map((c) => -c)], constant: 0n, latest: 0, name: "" };
  }

  function firstTerms({ indexed, lists, start }, { latest }) {
    const indices = [...indexed.keys()].sort((a, b) => a - b);
    if (indices.at(-1) - indices[0] >= indices.length)
      fail("the first terms must have consecutive indices");
    const first = indices.length ? indices.map((index) => indexed.get(index)) : (lists[0] ?? []);
    const last = indices.at(-1) ?? first.length;
    if (first.length && start !== undefined && start + latest > last + 1) {
      fail(
        `the recurrence holds only from index ${start + latest}, so it needs all the terms before that`,
      );
    }
    return first;
  }

  const differ = (a, b) => a.some((term, place) => place < b.length && term !== b[place]);

  function requireStart(terms, lists) {
    const zeros = Math.max(0, terms.findIndex(Boolean));
    const isOther = (list) => [0, 1, zeros].every((start) => differ(list, terms.slice(start)));
    for (const given of lists.filter(isOther)) {
      const shown = quoted(terms.slice(0, Math.max(given.length, 6)).join());
      fail(`the formula gives ${shown}, but ${quoted(given.join())} is beside it`);
    }
  }

  function fromRecurrence(recurrence, beside) {
    const { notes } = beside;
    const first = firstTerms(beside, recurrence);
    if (!first.length) return { signature: signatureOf(recurrence), notes };
    const terms = continued(recurrence, first);
    requireStart(terms, beside.lists);
    const order = recurrence.coefficients.length - 1;
    const stray = first.find((_, place) => place >= order && excess(recurrence, first, place));
    if (stray !== undefined)
      notes.push(`the recurrence does not give the term ${quoted(String(stray))}, which was kept`);
    return { terms, notes };
  }

  function fromQuotients(texts, recurrences, beside) {
    const expansions = texts.map((text) => expansion(...parseQuotient(text, variable(text))));
    const [terms, formula] = [expansions[0], quoted(texts[0])];
    const other = texts.find((_, place) => differ(expansions[place], terms));
    if (other) fail(`${formula} and ${quoted(other)} differ; give one formula`);
    for (const recurrence of recurrences) {
      const from = Math.max(terms.length >> 1, recurrence.coefficients.length - 1);
      const breaks = (_, place) => place >= from && excess(recurrence, terms, place);
      if (from >= terms.length || terms.some(breaks))
        fail(`${formula} and the recurrence differ; give one formula`);
    }
    requireStart(terms, beside.lists);
    for (const [index, value] of beside.indexed) {
      if (terms[index] !== value) fail(`the term at ${index} is not that of ${formula}`);
    }
    return { terms, notes: beside.notes };
  }

  function fromPieces(pieces, names) {
    const [rules, texts, places, notes] = [[], [], [], []];
    for (const [place, { text }] of pieces.entries()) {
      const before = pieces[place - 1] ?? { text: "" };
      if (Object.hasOwn(patterns.OLDEST_FIRST, before.text) && (before.inCall || listed(text))) {
        rules.push(fromCoefficients(before.text, text));
      } else if (isRecurrence(text, names)) {
        const equation = asEquation(text);
        rules.push(parseRecurrence(equation));
        if (equation !== text) notes.push(`the expression was read as ${quoted(equation)}`);
      } else if (!text.includes("=") && isQuotient(text)) {
        texts.push(text);
      } else {
        continue;
      }
      places.push(place);
    }
    if (!places.length) return;
    for (const text of texts) parseQuotient(text, variable(text));
    const beside = readBeside(pieces, places, rules[0]?.name ?? "", variable(texts[0] ?? ""));
    beside.notes.push(...notes);
    if (texts.length) return fromQuotients(texts, rules, beside);
    if (rules.slice(1).some((rule) => signatureOf(rule).join() !== signatureOf(rules[0]).join()))
      fail("the text has two different recurrences; give one formula");
    return fromRecurrence(rules[0], beside);
  }

  function lonePolynomial(text) {
    const sides = (attempted(() => piecesOf(text, [])) ?? [])
      .filter((piece) => !piece.isWord)
      .flatMap((piece) => sidesOf(piece.text.replace(/= ?0$/, "")))
      .filter((side) => !wholeMatch(patterns.MENTION, side));
    const coefficients = sides.length === 1 ? polynomial(sides[0], variable(sides[0])) : [];
    return coefficients.length > 1 ? coefficients : [];
  }

  function asCharacteristic(coefficients) {
    const [leading, ...others] = [...coefficients].reverse();
    return leading === 1n || leading === -1n ? others.map((c) => -c * leading) : undefined;
  }

  function polynomialAdvice(typed) {
    if (firstMatch(patterns.UNFINISHED, typed)) return;
    const coefficients = lonePolynomial(tidied(typed));
    if (coefficients.length < 3 || !coefficients.slice(0, -1).some(Boolean)) return;
    const signature = asCharacteristic(coefficients);
    if (signature) return `as a characteristic polynomial it is \`signature (${signature})\``;
    if (coefficients[0] === 1n && coefficients.some((c) => c < 0n))
      return `as a denominator it is \`signature (${coefficients.slice(1).map((c) => -c)})\``;
  }

  function refuseKind(pattern, text, reason, Refusal = UnreadKindError) {
    const match = firstMatch(pattern, text);
    if (!match) return;
    const [line] = text.slice(text.slice(0, match.index).lastIndexOf("\n") + 1).split("\n");
    throw new Refusal(`${quoted(line.replace(/^[ ;]+|[ ;]+$/g, ""))}: ${reason}`);
  }

  // Gives { terms, notes }, { signature, notes }, or nothing for a text that is not a formula.
  function parseFormula(typed) {
    if (firstMatch(patterns.DRAWN, typed))
      fail("a fraction drawn over several lines is not read; print it on one line");
    const text = tidied(typed);
    const names = sequenceNames(text);
    if (!names.length) {
      const advice = "give the function as a quotient, or some terms";
      const reason = `an equation for a function is not solved, so ${advice}`;
      refuseKind(patterns.FUNCTIONAL_EQUATION, text, reason);
    }
    if (names.length || firstMatch(patterns.COEFFICIENTS, text) || dividesByLetter(text)) {
      const formula = fromPieces(withSidesApart(piecesOf(text, names), names), names);
      if (formula) return formula;
    }
    const partial = "a recurrence is not read as part of an expression";
    refuseKind(patterns.COEFFICIENTS, text, partial, QueryError);
    const isCharacteristic = firstMatch(patterns.CHARACTERISTIC, text);
    const signature = isCharacteristic && asCharacteristic(lonePolynomial(text));
    if (signature) return { signature, notes: [] };
    refuseKind(patterns.CLOSED_FORM, text, "closed forms are not read, so give some terms");
  }

  Object.assign(cascadefree, { parseFormula, polynomialAdvice, UnreadKindError });
}
