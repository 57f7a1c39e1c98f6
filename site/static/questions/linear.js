// Reading linear expressions. Only whole numbers are ever worked out; the text is never run.
// An expression is a Map from an operand's name, "n", "L", ONE or POWER to a fraction.
"use strict";

{
  const { abs, bitLength, fraction } = cascadefree.exact;
  const { Tokens, LIMITS, MOST, requireAtMost, thousands } = cascadefree.questions;
  const [ONE, POWER] = ["1", "N^L"];
  const [DEEPEST, TOO_DEEP] = [40, "this is nested too deeply"];
  const TOO_LONG = `this number has over ${thousands(LIMITS.numberBits)} bits, which is the limit`;

  const single = (name, coefficient) => new Map([[name, coefficient]]);
  const isConstant = (value) => value.size === 1 && value.has(ONE);
  // Only the coefficient of POWER is ever a true fraction.
  const wholeOf = (value, name) => value.get(name)?.top ?? 0n;
  const bits = ({ top, bottom }) => Math.max(bitLength(top), bitLength(bottom));

  function withModestPower(value) {
    const size = value.has(POWER) ? bits(value.get(POWER)) : 0;
    requireAtMost(size, MOST.powerBits, "bits for the factor of a power with L");
    return value;
  }

  // left + times·right. A name stays even if its coefficient becomes 0.
  function plus(left, right, times) {
    const total = new Map(left);
    for (const [name, b] of right) {
      const a = left.get(name) ?? fraction(0n);
      total.set(name, fraction(a.top * b.bottom + times * b.top * a.bottom, a.bottom * b.bottom));
    }
    return withModestPower(total);
  }

  const scaled = (value, times) => plus(new Map(), value, times);
  const signOf = (sign) => (sign === "+" ? 1n : -1n);

  // `objection(name)` says why a letter cannot stand here, if it cannot.
  class LinearReader {
    depth = 0;
    inExponent = false;

    constructor(tokens, expected, objection, base = null) {
      Object.assign(this, { tokens, expected, objection, base });
    }

    expression() {
      let value = this.product();
      while (["+", "-"].includes(this.tokens.next.text)) {
        const sign = signOf(this.tokens.take().text);
        value = plus(value, this.product(), sign);
      }
      return value;
    }

    product() {
      const { tokens } = this;
      let value = this.signed();
      for (;;) {
        const isImplied = tokens.next.text === "(" || (tokens.next.isLetter && isConstant(value));
        if (tokens.next.text === "/") {
          tokens.fail("there is no division; multiply both sides instead");
        }
        if (!(isImplied || tokens.takeIf("*"))) return value;
        const place = tokens.next;
        let factor = this.signed();
        if (isConstant(value)) [value, factor] = [factor, value];
        if (!isConstant(factor)) tokens.fail("one of two factors must be a number", place);
        value = scaled(value, wholeOf(factor, ONE));
        for (const coefficient of value.values()) this.requireShort(bits(coefficient), place);
      }
    }

    signed() {
      this.depth += 1;
      if (this.depth > DEEPEST) this.tokens.fail(TOO_DEEP);
      const sign = this.tokens.takeIf("+", "-");
      const value = sign ? scaled(this.signed(), signOf(sign)) : this.power();
      this.depth -= 1;
      return value;
    }

    power() {
      const { tokens, inExponent } = this;
      const [place, value] = [tokens.next, this.atom()];
      if (!tokens.takeIf("^")) return value;
      if (!isConstant(value)) tokens.fail("only a number can be raised to a power", place);
      this.inExponent = true;
      const exponent = this.signed();
      this.inExponent = inExponent;
      if ([...exponent.keys()].some((name) => name !== ONE && name !== "L")) {
        tokens.fail("an exponent is a number, or L plus or minus a number", place);
      }
      const [root, fixed] = [wholeOf(value, ONE), wholeOf(exponent, ONE)];
      if (!exponent.has("L")) {
        if (fixed < 0n) tokens.fail("this power is not a whole number", place);
        return single(ONE, this.raised(root, fixed, place));
      }
      if (root < 2n || this.raised(root, wholeOf(exponent, "L"), place).top !== this.base) {
        tokens.fail("only the base can be raised to the power L", place);
      }
      return withModestPower(single(POWER, this.raised(root, fixed, place)));
    }

    raised(root, exponent, place) {
      this.requireShort(BigInt(bits(fraction(root)) - 1) * abs(exponent), place);
      const power = root ** abs(exponent);
      this.requireShort(bitLength(power), place);
      return exponent < 0n ? fraction(1n, power) : fraction(power);
    }

    requireShort(size, place) {
      if (size > LIMITS.numberBits) this.tokens.fail(TOO_LONG, place);
    }

    atom() {
      const { tokens } = this;
      const token = tokens.next;
      if (tokens.takeIf("(")) {
        const value = this.expression();
        tokens.expect(")");
        return value;
      }
      if (token.isNumber) {
        return single(ONE, fraction(BigInt(tokens.take().text.replaceAll("_", ""))));
      }
      if (!token.isLetter) tokens.fail(`expected ${this.expected}`);
      const isLength = token.text === "L" && this.inExponent && this.base !== null;
      const problem = !isLength && this.objection(token.text);
      if (problem) tokens.fail(problem);
      return single(tokens.take().text, fraction(1n));
    }
  }

  // A number, or arithmetic on numbers such as 2^64 - 1.
  function wholeNumber(tokens) {
    const reader = new LinearReader(tokens, "a whole number", () => "expected a whole number");
    return wholeOf(reader.expression(), ONE);
  }

  function readNumber(text, subject) {
    const tokens = new Tokens(text, subject);
    const number = wholeNumber(tokens);
    tokens.expect("", "a whole number, such as 1000 or 10^100");
    return number;
  }

  const linear = {
    ONE,
    POWER,
    DEEPEST,
    TOO_DEEP,
    LinearReader,
    isConstant,
    plus,
    wholeOf,
    wholeNumber,
  };
  Object.assign(cascadefree.questions, { linear, readNumber });
}
