// Quotients of polynomials, in the grammar that db/search/polynomials.py describes.
"use strict";

{
  const { fail, quoted, patterns } = cascadefree;
  const { plus, trimmed, bitLength } = cascadefree.exact;
  const { MAX_DEGREE, MAX_NESTING, MAX_TOKENS, MAX_BITS } = patterns;
  const ONE = [1n];

  const height = (polynomial) => Math.max(0, ...polynomial.map(bitLength));

  function times(a, b) {
    if (a.length + b.length - 2 > MAX_DEGREE) fail(`the formula has a degree above ${MAX_DEGREE}`);
    if (height(a) + height(b) > MAX_BITS) fail("the formula has a number of over 4,000 digits");
    return cascadefree.exact.times(a, b);
  }

  const product = ([a, b], [c, d]) => [times(a, c), times(b, d)];
  const inverse = ([top, bottom]) =>
    top.length ? [bottom, top] : fail("the formula divides by zero");

  // Gives [top, bottom], not reduced.
  cascadefree.parseQuotient = (text, variable) => {
    const tokens = [...(text.match(/[0-9]+|[a-z]+|\S/gu) ?? []), ""].reverse();
    if (tokens.length > MAX_TOKENS) fail("the formula has more than 5,000 parts");
    const next = () => tokens.at(-1);
    const take = (...choices) => (choices.includes(next()) ? tokens.pop() : null);
    const unexpected = () =>
      fail(
        next() ? `the formula cannot have ${quoted(next())} there` : "the formula ends too soon",
      );

    function sum(depth) {
      if (depth > MAX_NESTING) fail(`the formula has brackets more than ${MAX_NESTING} deep`);
      let total = [[], ONE];
      for (let sign = take("+", "-") ?? "+"; sign; sign = take("+", "-")) {
        const isNegative = (sign === "-") !== Boolean(take("-"));
        const [top, bottom] = factors(depth);
        const signed = isNegative ? top.map((c) => -c) : top;
        total = [plus(times(total[0], bottom), times(signed, total[1])), times(total[1], bottom)];
      }
      return total;
    }

    function factors(depth) {
      let value = power(depth);
      let earlier = null;
      for (;;) {
        const operator = take("*", "/");
        if (!operator && ![variable, "(", "frac"].includes(next())) return value;
        if (!operator && earlier === "/")
          fail("a/b c may mean (a/b)*c or a/(b*c); write the brackets");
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
      return isNegative ? inverse(value) : value;
    }

    function atom(depth) {
      if (/^[0-9]+$/.test(next())) return [times(trimmed([BigInt(tokens.pop())]), ONE), ONE];
      if (take(variable)) return [[0n, 1n], ONE];
      if (take("frac")) return product(bracketed(depth), inverse(bracketed(depth)));
      return bracketed(depth);
    }

    function bracketed(depth) {
      if (!take("(")) unexpected();
      const value = sum(depth + 1);
      return take(")") ? value : unexpected();
    }

    const value = sum(0);
    return next() ? unexpected() : value;
  };
}
