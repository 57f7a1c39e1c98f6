// Reading a sum: which of its terms multiply digits, and which are numbers that are written out.
// A term has a `sign`, a `value`, and the terms `inside` it if it is a bracket with no factor.
"use strict";

{
  const { abs, fraction } = cascadefree.exact;
  const { Question, LIMITS, sumText, linear } = cascadefree.questions;
  const { ONE, DEEPEST, TOO_DEEP, LinearReader, plus, wholeOf } = linear;

  const term = (sign, value, inside = []) => ({ sign, value, inside });
  const totalOf = (terms) =>
    terms.reduce((all, each) => plus(all, each.value, each.sign), new Map());
  const objection = (name) => name === "L" && "L is the length, and cannot be an operand";

  function operandsOf(terms) {
    const names = new Set(terms.flatMap(({ value }) => [...value.keys()]));
    return [...names].filter((name) => name !== ONE && name !== "n");
  }

  function readTerm(tokens, depth) {
    let sign = 1n;
    while (["+", "-"].includes(tokens.next.text)) if (tokens.take().text === "-") sign = -sign;
    const after = tokens.next.text === "(" && tokens.afterBracket();
    if (!after || after.isLetter || ["*", "/", "^", "("].includes(after.text)) {
      const reader = new LinearReader(tokens, "an operand such as x, or a number", objection);
      return term(sign, reader.product());
    }
    if (depth === DEEPEST) tokens.fail(TOO_DEEP);
    tokens.take();
    const inside = readTerms(tokens, depth + 1);
    tokens.expect(")");
    return term(sign, totalOf(inside), inside);
  }

  function readTerms(tokens, depth = 0) {
    const [start, terms] = [tokens.next, [readTerm(tokens, depth)]];
    while (["+", "-"].includes(tokens.next.text)) terms.push(readTerm(tokens, depth));
    if (operandsOf(terms).length > LIMITS.operands) {
      tokens.fail(`a sum has at most ${LIMITS.operands} operands`, start);
    }
    return terms;
  }

  // With no bracket round the whole sum, and the minus of a bracket's one term outside it.
  function addends(terms) {
    const [first] = terms;
    if (terms.length === 1 && first.inside.length && first.sign > 0n) return addends(first.inside);
    return terms.map((outer) => {
      let { sign, value, inside } = outer;
      for (; inside.length === 1; inside = inside[0].inside) {
        [sign, value] = [sign * inside[0].sign, inside[0].value];
      }
      return term(sign, value, outer.inside);
    });
  }

  // Whether it is one operand, n or one digit, to which a bracket can make no difference.
  function isSingle(value, base, lowestDigit) {
    const used = [...value.keys()].filter((name) => wholeOf(value, name));
    if (used.some((name) => name !== ONE))
      return used.length === 1 && wholeOf(value, used[0]) === 1n;
    return lowestDigit <= wholeOf(value, ONE) && wholeOf(value, ONE) < lowestDigit + base;
  }

  // The sum, with no conditions yet.
  function questionOf(terms, base, lowestDigit) {
    const [operands, hasN] = [operandsOf(terms), totalOf(terms).has("n")];
    const number = (times, value) => ({
      times,
      form: operands.map((name) => wholeOf(value, name)),
      ofN: wholeOf(value, "n"),
      constant: wholeOf(value, ONE),
    });
    const only = (name, coefficient) => new Map([[name, fraction(coefficient)]]);
    const written = [];
    let loose = new Map();
    for (const { sign, value, inside } of addends(terms)) {
      if (inside.length && !isSingle(value, base, lowestDigit)) {
        written.push(number(sign, value));
        continue;
      }
      loose = plus(loose, value, sign);
      const constant = sign * wholeOf(value, ONE);
      if (constant && (hasN || !operands.length)) {
        loose = plus(loose, only(ONE, constant), -1n);
        written.push(number(constant > 0n ? 1n : -1n, only(ONE, abs(constant))));
      }
    }
    const { form, ofN: timesN, constant: carryIn } = number(1n, loose);
    if (timesN || (hasN && !written.some(({ ofN }) => ofN))) {
      written.unshift(number(timesN, only("n", 1n)));
    }
    return new Question({ operands, form, carryIn, base, lowestDigit, hasN, written });
  }

  // The other reading of a sum, in which every term is a number of its own.
  function withBrackets(terms) {
    const numbers = addends(terms).map(({ sign, value }) => term(sign, value, [term(1n, value)]));
    // A second term keeps a single bracket from standing round the whole sum.
    return [...numbers, term(1n, new Map())];
  }

  // n + 2n could be two numbers or 3n, and no release has said which.
  function requireClear(terms, question, tokens, at) {
    const withN = addends(terms).filter(({ value, inside }) => value.has("n") && !inside.length);
    if (withN.length > 1 && withN.some(({ value }) => abs(wholeOf(value, "n")) > 1n)) {
      const numbers = questionOf(withBrackets(terms), question.base, question.lowestDigit);
      tokens.fail(
        `write ${sumText(numbers)} to add them as numbers, ` +
          `or ${sumText(question)} to multiply each digit of n`,
        at,
      );
    }
    if (question.written.length > LIMITS.operands) {
      tokens.fail(`a sum has at most ${LIMITS.operands} written numbers`, at);
    }
  }

  cascadefree.questions.sums = { readTerms, addends, questionOf, withBrackets, requireClear };
}
