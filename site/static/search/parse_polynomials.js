// The syntax of formulas: a text's pieces, as in pipeline/readers/formulas/formula_text.py, and quotients of
// polynomials, in the grammar of pipeline/readers/formulas/quotients.py.
"use strict";

{
  const { fail, quoted, patterns, normalForm, rewritten, MARK_POWERS } = cascadefree;
  const { plus, trimmed, bitLength } = cascadefree.exact;
  const { MAX_DEGREE, MAX_NESTING, MAX_TOKENS, MAX_BITS, SHOWN_BEFORE, SIGNS, PUNCTUATION } =
    patterns;
  const ONE = [1n];
  const MARK_INDICES = [/[₀-₉ₙ][₀-₉₊₋]*/g, "_($&)"];

  const height = (polynomial) => Math.max(0, ...polynomial.map(bitLength));

  function times(a, b) {
    if (a.length + b.length - 2 > MAX_DEGREE) fail(`the formula has a degree above ${MAX_DEGREE}`);
    if (height(a) + height(b) > MAX_BITS) fail("the formula has a number of over 4,000 digits");
    return cascadefree.exact.times(a, b);
  }

  const negated = (polynomial) => polynomial.map((c) => -c);
  const inverse = ([top, bottom]) =>
    top.length ? [bottom, top] : fail("the formula divides by zero");

  // Gives [top, bottom], not reduced. A recurrence has an index, and gives left side minus right.
  function parse(text, powers, index = "") {
    const pattern = index
      ? `${patterns.TERM.source}|${patterns.PART.source}`
      : patterns.PART.source;
    const parts = [...text.matchAll(new RegExp(pattern, "g"))];
    const tokens = [...parts.map((part) => part[0]), ""].reverse();
    const starts = [...parts.map((part) => part.index), text.length].reverse();
    if (tokens.length > MAX_TOKENS) fail("the formula has more than 5,000 parts");
    const next = () => tokens.at(-1);
    const take = (...choices) => (choices.includes(next()) ? tokens.pop() : null);

    function place() {
      const before = text.slice(0, starts[tokens.length - 1]).trimEnd();
      const shown = before.length <= SHOWN_BEFORE ? before : `…${before.slice(-SHOWN_BEFORE)}`;
      return before ? `after ${quoted(shown)}` : "at its start";
    }

    function unexpected() {
      if (!next()) fail(`the formula ends too soon, ${place()}`);
      const fault = `the formula cannot have ${quoted(next())} there, ${place()}`;
      if (next() === index) fail(`${fault}: only recurrences with constant coefficients are read`);
      fail(fault);
    }

    function product([a, b], [c, d]) {
      const isLinear = Math.min(a.length, c.length) < 2 && d.length < 2;
      if (index && !isLinear) fail(`the recurrence is not linear, ${place()}`);
      return [times(a, c), times(b, d)];
    }

    function sum(depth) {
      if (depth > MAX_NESTING) fail(`the formula has brackets more than ${MAX_NESTING} deep`);
      let total = [[], ONE];
      for (let sign = take("+", "-") ?? "+"; sign; sign = take("+", "-")) {
        const isNegative = (sign === "-") !== Boolean(take("-"));
        const [top, bottom] = factors(depth);
        const signed = isNegative ? negated(top) : top;
        total = [plus(times(total[0], bottom), times(signed, total[1])), times(total[1], bottom)];
      }
      return total;
    }

    function factors(depth) {
      let value = power(depth);
      let earlier = null;
      for (;;) {
        const operator = take("*", "/");
        if (!operator && ![...powers.keys(), "(", "frac"].includes(next())) return value;
        if (!operator && earlier === "/")
          fail(`a/b c may mean (a/b)*c or a/(b*c); write the brackets ${place()}`);
        const factor = power(depth);
        value = product(value, operator === "/" ? inverse(factor) : factor);
        earlier = operator;
      }
    }

    function power(depth) {
      const base = atom(depth);
      if (!take("^")) return base;
      const [isBracketed, isNegative] = [take("("), take("-")];
      if (!/^[0-9]{1,5}$/.test(next())) unexpected();
      let value = [ONE, ONE];
      for (const bit of Number(tokens.pop()).toString(2)) {
        value = product(value, value);
        if (bit === "1") value = product(value, base);
      }
      if (isBracketed && !take(")")) unexpected();
      return isNegative ? product([ONE, ONE], inverse(value)) : value;
    }

    function atom(depth) {
      if (/^[0-9]+$/.test(next())) return [times(trimmed([BigInt(tokens.pop())]), ONE), ONE];
      if (powers.has(next())) return [[...Array(powers.get(tokens.pop())).fill(0n), 1n], ONE];
      if (take("frac")) return product(bracketed(depth), inverse(bracketed(depth)));
      return bracketed(depth);
    }

    function bracketed(depth) {
      if (!take("(")) unexpected();
      const value = sum(depth + 1);
      return take(")") ? value : unexpected();
    }

    let value = sum(0);
    if (index && take("=")) {
      const [top, bottom] = sum(0);
      value = [plus(times(value[0], bottom), negated(times(top, value[1]))), ONE];
    }
    return next() ? unexpected() : value;
  }

  function tidied(typed) {
    const plain = normalForm(typed, MARK_POWERS, MARK_INDICES);
    return rewritten(plain.toLowerCase().trim(), patterns.SPELLINGS);
  }

  const listed = (text) => cascadefree.wholeMatch(patterns.LIST, text)?.[1].match(/-?[0-9]+/g);
  const trimmedSide = (text) => text.replace(/^[ =]+|[ =]+$/g, "");

  function closingBrackets(tokens) {
    const [closing, opened] = [new Map(), []];
    for (const [place, token] of tokens.entries()) {
      if (token === "(") opened.push(place);
      else if (token === ")" && opened.length) closing.set(opened.pop(), place);
    }
    return closing;
  }

  // Gives a list of { text, isWord, inCall }.
  function piecesOf(text, sequences) {
    const matches = [...text.matchAll(patterns.TOKEN)];
    if (matches.length > MAX_TOKENS) fail("the formula has more than 5,000 parts");
    const tokens = [...matches.map((match) => match[0]), ""];
    const closing = closingBrackets(tokens);
    const span = (first, last) =>
      text.slice(matches[first].index, matches[last].index + tokens[last].length);
    const wholeWord = new RegExp(`^(?:${patterns.WORD.source})$`);
    const isWord = (token) => wholeWord.test(token) && !sequences.includes(token);
    const isJoined = (first, last) =>
      SIGNS.includes(tokens[first - 1]) || SIGNS.includes(tokens[last + 1]);

    function isCollection(opening) {
      const divides = (token) => [...PUNCTUATION, "=", ">"].includes(token) || isWord(token);
      const last = closing.get(opening);
      return !listed(span(opening, last)) && tokens.slice(opening + 1, last).some(divides);
    }

    function isCallAt(place) {
      const [name, opening] = [tokens[place], place + 1];
      if (!closing.has(opening) || span(place, opening) !== `${name}(`) return false;
      if (!/^[a-z]$/.test(name)) return isWord(name);
      const inside = tokens.slice(opening, closing.get(opening));
      return inside.includes("/") && !inside.includes(name) && !sequences.includes(name);
    }

    function standsAlone(place) {
      const token = tokens[place];
      if ([...PUNCTUATION, "\n"].includes(token)) return true;
      const joined =
        SIGNS.includes(tokens[place - 1]) || ["*", "/", "^"].includes(tokens[place + 1]);
      return (token === "..." || isWord(token)) && !joined;
    }

    const found = [];
    const wrappers = [{ end: matches.length, name: "", inCall: false }];
    let stretch = "";
    for (let place = 0; place <= matches.length; place++) {
      const token = tokens[place];
      const { end, name, inCall } = wrappers.at(-1);
      const isCall = isCallAt(place);
      const opening = isCall ? place + 1 : place;
      const last = closing.get(opening) ?? place;
      const opens = (isCall || (last > place && isCollection(opening))) && !isJoined(place, last);
      if (token === "," && name === "eq") {
        stretch += " =";
      } else if (opens || place === end || (!isCall && standsAlone(place))) {
        found.push({ text: trimmedSide(stretch), isWord: false, inCall });
        stretch = "";
        if (isCall || isWord(token)) found.push({ text: token, isWord: true, inCall: isCall });
        if (opens) wrappers.push({ end: last, name: token, inCall: inCall || isCall });
        else if (place === end) wrappers.pop();
        place = opening;
      } else {
        const space = text[matches[place].index - 1] === " " ? " " : "";
        stretch += space + span(place, last).replaceAll("\n", " ");
        place = last;
      }
    }
    return found.filter((piece) => piece.text);
  }

  const parseQuotient = (text, variable) => parse(text, new Map(variable ? [[variable, 1]] : []));
  const parseLinear = (equation, powers, index) => parse(equation, powers, index)[0];

  Object.assign(cascadefree, { parseQuotient, parseLinear, tidied, listed, piecesOf });
}
