// The grammar of questions.
"use strict";

{
  const { fraction, rising } = cascadefree.exact;
  const { InputError, Tokens, RELATIONS, SWAPPED, LIMITS } = cascadefree.questions;
  const { questionMeantBy, linear, sums } = cascadefree.questions;
  const { ONE, POWER, LinearReader, isConstant, plus, wholeOf, wholeNumber } = linear;
  const SIGNS = Object.keys(RELATIONS);
  const A_CONDITION =
    "a condition, such as x <= y, carries = 2, ripple < 4, carry in {0, 1}, no carry, " +
    "no overflow or no leading zeros";
  const NO_RIPPLES =
    "only a sum with two carries, such as x + y, x - y or 2x, has ripples and runs of PROP";

  function readSum(tokens) {
    const isTotal = Boolean(tokens.takeIf("carries", "borrows"));
    if (isTotal) tokens.expect("of", "'of', as in carries of x + y in base 10");
    const [start, terms, base] = [tokens.next, sums.readTerms(tokens), readBase(tokens)];
    const question = sums.questionOf(terms, base, readLowestDigit(tokens, base));
    sums.requireClear(terms, question, tokens, start);
    return Object.assign(question, { isTotal });
  }

  function readBase(tokens) {
    tokens.expect("in", "+, - or 'in base N'");
    tokens.expect("base");
    const [place, base] = [tokens.next, wholeNumber(tokens)];
    if (base < 2n || base > 2n ** LIMITS.baseBits) {
      tokens.fail(`the base must be from 2 to 2^${LIMITS.baseBits}`, place);
    }
    return base;
  }

  function readLowestDigit(tokens, base) {
    tokens.takeIf(",");
    if (tokens.takeIf("with")) tokens.expect("digits", "'digits'; conditions follow 'where'");
    else if (!tokens.takeIf("digits")) return 0n;
    const [place, lowest] = [tokens.next, wholeNumber(tokens)];
    tokens.expect("..", "'..', as in digits -1..1");
    const highest = wholeNumber(tokens);
    if (highest - lowest + 1n !== base || lowest > 0n || highest < 0n) {
      tokens.fail("the digits must be as many as the base, and include 0", place);
    }
    tokens.takeIf(",");
    return lowest;
  }

  function readConditions(tokens, question) {
    for (let count = 0; count < LIMITS.conditions; count++) {
      if (tokens.takeIf("no")) readAbsence(tokens, question);
      else if (tokens.takeIf("carry")) question.carrySets.push(readCarrySet(tokens));
      else readChain(tokens, question);
      const hasComma = tokens.takeIf(",");
      if (!(tokens.takeIf("and") || hasComma)) return;
    }
    tokens.fail(`a question has at most ${LIMITS.conditions} conditions`);
  }

  function readAbsence(tokens, question) {
    if (tokens.takeIf("carry", "carries", "borrow", "borrows")) {
      question.bounds.push({ statistic: "carries", relation: "=", value: 0n });
    } else if (tokens.takeIf("overflow")) {
      question.noOverflow = true;
    } else {
      tokens.expect("leading", "carry, borrow, overflow or leading zeros");
      if (!tokens.takeIf("zero", "zeroes")) tokens.expect("zeros");
      question.noLeadingZeros = true;
    }
  }

  function readCarrySet(tokens) {
    const [isAllowed, carries] = [!tokens.takeIf("not"), new Set()];
    tokens.expect("in", "'in {…}' or 'not in {…}'; to count them, write carries");
    tokens.expect("{");
    if (!tokens.takeIf("}")) {
      do carries.add(wholeNumber(tokens));
      while (tokens.takeIf(","));
      tokens.expect("}", "a comma or '}'");
    }
    return { isAllowed, carries: rising(carries) };
  }

  function readChain(tokens, question) {
    let left = readSide(tokens, question, A_CONDITION);
    if (!SIGNS.includes(tokens.next.text)) tokens.fail(`expected one of ${SIGNS.join(" ")}`);
    while (SIGNS.includes(tokens.next.text)) {
      const relation = tokens.take().text;
      const right = readSide(tokens, question, "an operand, n or a number");
      if (left.statistic) question.bounds.push(bound(tokens, left, relation, right));
      else if (right.statistic) question.bounds.push(bound(tokens, right, SWAPPED[relation], left));
      else addComparison(question, plus(left.value, right.value, -1n), relation);
      left = right;
    }
  }

  // It has either the name of a `statistic`, or an expression as its `value`.
  function readSide(tokens, { operands, base, ripplingCarry }, expected) {
    const start = tokens.next;
    if (tokens.takeIf("carries", "borrows")) return { start, statistic: "carries" };
    if (tokens.takeIf("ripple", "propagate")) {
      if (!ripplingCarry) tokens.fail(NO_RIPPLES, start);
      return { start, statistic: start.text };
    }
    function objection(name) {
      if (name === "L") return "L can only be an exponent of the base";
      if (name === "n" || operands.includes(name)) return null;
      return `expected n, or an operand of the sum: ${operands.join(", ") || "it has none"}`;
    }
    return { start, value: new LinearReader(tokens, expected, objection, base).expression() };
  }

  function bound(tokens, { statistic }, relation, other) {
    if (other.statistic || !isConstant(other.value)) {
      tokens.fail(`${statistic} can only be compared with a number`, other.start);
    }
    return { statistic, relation, value: wholeOf(other.value, ONE) };
  }

  function addComparison(question, difference, relation) {
    question.comparisons.push({
      form: question.operands.map((name) => wholeOf(difference, name)),
      ofN: wholeOf(difference, "n"),
      ofPower: difference.get(POWER) ?? fraction(0n),
      constant: wholeOf(difference, ONE),
      relation,
    });
    question.hasN ||= difference.has("n");
  }

  function readQuestion(text) {
    const tokens = new Tokens(text, "the question");
    const question = readSum(tokens);
    const hasConditions = tokens.takeIf("where");
    if (hasConditions) readConditions(tokens, question);
    const place = tokens.next;
    tokens.takeIf("?", ".");
    if (tokens.next.text) {
      const expected = hasConditions ? "a comma, 'and'" : "'digits', 'where'";
      tokens.fail(`expected ${expected} or the end`, place);
    }
    return question;
  }

  cascadefree.questions.parseQuestion = (text) => {
    const meant = questionMeantBy(text);
    if (meant) throw new InputError(`ask it in arithmetic: "${meant}"`);
    try {
      return readQuestion(text);
    } catch (error) {
      const { TooLargeError, leadingOn } = cascadefree.questions;
      // What is only too large for the browser has no fault to repair.
      if (!(error instanceof InputError) || error instanceof TooLargeError) throw error;
      throw leadingOn(error, text, readQuestion);
    }
  };
}
