// Quotients of polynomials, in the grammar of pipeline/readers/formulas/quotients.py.
"use strict";

{
  const { fail, quoted, patterns } = cascadefree;
  const { plus, trimmed, bitLength } = cascadefree.exact;
  const { MAX_DEGREE, MAX_NESTING, MAX_TOKENS, MAX_BITS, SHOWN_BEFORE } = patterns;
  const ONE = [1n];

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

  const parseQuotient = (text, variable) => parse(text, new Map(variable ? [[variable, 1]] : []));
  const parseLinear = (equation, powers, index) => parse(equation, powers, index)[0];

  Object.assign(cascadefree, { parseQuotient, parseLinear });
}
