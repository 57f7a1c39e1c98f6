// The terms of a quotient or a recurrence. pipeline/readers/formulas/expansions.py explains each step.
"use strict";

{
  const { fail, quoted, patterns, parseLinear } = cascadefree;
  const { times, trimmed, bitLength } = cascadefree.exact;
  const { MAX_ORDER, TERM } = patterns;

  function divided(number, divisor) {
    if (number % divisor) fail("the formula does not give whole numbers");
    if (bitLength(number) > patterns.MAX_TERM_BITS) {
      fail("the formula's terms grow too fast to be compared; give the first few");
    }
    return number / divisor;
  }

  function expansion(top, bottom) {
    if (bottom[0] === 0n) {
      if (top[0]) fail("the formula has a pole at 0, and so no power series");
      return expansion(top.slice(1), bottom.slice(1));
    }
    const order = Math.max(bottom.length - 1, top.length);
    const terms = [];
    for (let n = 0; n < order + Math.max(order + 1, patterns.DECIDING_TERMS); n++) {
      let rest = top[n] ?? 0n;
      for (let i = 1; i <= n && i < bottom.length; i++) rest -= bottom[i] * terms[n - i];
      terms.push(divided(rest, bottom[0]));
    }
    return terms;
  }

  const termsIn = (text) => [...text.matchAll(TERM)];
  const shiftOf = (term) => Number((term[3] ?? "") + (term[4] ?? "0"));
  const sidesOf = (text) => text.split("=").map((side) => side.trim());

  function asEquation(text) {
    const terms = termsIn(text);
    const isWhole = text.includes("=") || terms.some((term) => shiftOf(term) >= 0);
    return isWhole ? text : `${terms[0][1]}(${terms[0][2]}) = ${text}`;
  }

  function parseRecurrence(equation) {
    const terms = termsIn(equation);
    const [written, name, index] = terms[0];
    const other = terms.find((term) => term[1] !== name || term[2] !== index);
    if (other) {
      const both = `${quoted(written)} and ${quoted(other[0])}`;
      fail(`the recurrence is not linear in one sequence: it has ${both}`);
    }
    const latest = Math.max(...terms.map(shiftOf));
    if (latest - Math.min(...terms.map(shiftOf)) > MAX_ORDER)
      fail(`the recurrence has an order above ${MAX_ORDER}`);
    const powers = new Map(terms.map((term) => [term[0], 1 + latest - shiftOf(term)]));
    const linear = parseLinear([...new Set(sidesOf(equation))].join(" = "), powers, index);
    if (!linear[1]) fail(`the latest term cancels out of ${quoted(equation)}`);
    return { coefficients: linear.slice(1), constant: linear[0], latest, name };
  }

  const excess = ({ coefficients, constant }, terms, place) =>
    coefficients.reduce((sum, c, i) => sum + c * terms[place - i], constant);
  const denominator = ({ coefficients, constant }) =>
    times(coefficients, constant ? [1n, -1n] : [1n]);

  function signatureOf(recurrence) {
    const [leading, ...others] = denominator(recurrence);
    if (others.some((c) => c % leading))
      fail("the recurrence's signature is not whole; give its first terms too");
    return others.length ? others.map((c) => -c / leading) : [0n];
  }

  function continued(recurrence, given) {
    const [first, order] = [[...given], recurrence.coefficients.length - 1];
    if (first.length < order)
      fail(`a recurrence of order ${order} needs ${order} first terms, or none`);
    if (first.length > 2 * MAX_ORDER)
      fail(`the formula has more than ${2 * MAX_ORDER} first terms`);
    if (recurrence.constant) {
      const rest = excess(recurrence, [...first, 0n], first.length);
      first.push(divided(-rest, recurrence.coefficients[0]));
    }
    const bottom = denominator(recurrence);
    return expansion(trimmed(times(first, bottom).slice(0, first.length)), bottom);
  }

  cascadefree.expansions = {
    expansion,
    termsIn,
    shiftOf,
    sidesOf,
    asEquation,
    parseRecurrence,
    excess,
    signatureOf,
    continued,
  };
}
