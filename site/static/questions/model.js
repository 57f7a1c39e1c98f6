// What a question says. A file here that has a namesake in pipeline/questions is its twin, and is
// explained there; tests hold the two to the same results. Whole numbers are BigInt.
"use strict";

{
  const { floorDivide, sum } = cascadefree.exact;

  class InputError extends Error {}

  const RELATIONS = {
    "=": (a, b) => a === b,
    "!=": (a, b) => a !== b,
    "<": (a, b) => a < b,
    "<=": (a, b) => a <= b,
    ">": (a, b) => a > b,
    ">=": (a, b) => a >= b,
  };
  const SWAPPED = { "=": "=", "!=": "!=", "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

  const thousands = (number) => number.toLocaleString("en");

  // A comparison says: form·operands + ofN·n + ofPower·Nᴸ + constant stands in its relation to 0.
  const swapped = ({ form, ofN, ofPower, constant, relation }) => ({
    form: form.map((coefficient) => -coefficient),
    ofN: -ofN,
    ofPower: { top: -ofPower.top, bottom: ofPower.bottom },
    constant: -constant,
    relation: SWAPPED[relation],
  });

  class Question {
    comparisons = [];
    bounds = [];
    carrySets = [];
    noOverflow = false;
    noLeadingZeros = false;
    hasN = false;

    constructor({ operands, form, carryIn, base, lowestDigit }) {
      Object.assign(this, { operands, form, carryIn, base, lowestDigit });
      this.highestDigit = lowestDigit + base - 1n;
      this.alphabet = base ** BigInt(operands.length);
      this.ripplingCarry = this.#ripplingCarry();
    }

    get isBare() {
      const lists = [this.comparisons, this.bounds, this.carrySets];
      return !(this.noOverflow || this.noLeadingZeros || lists.some((list) => list.length));
    }

    // The least and the most that one column can add to a form.
    extent(form) {
      const total = (ifPositive, ifNegative) =>
        sum(form.map((c) => c * (c > 0n ? ifPositive : ifNegative)));
      const [low, high] = [this.lowestDigit, this.highestDigit];
      return [total(low, high), total(high, low)];
    }

    carryOf(total) {
      return floorDivide(total - this.lowestDigit, this.base);
    }

    // 1 or −1, if that and 0 are the carries that can occur; or else null.
    #ripplingCarry() {
      const found = new Set([this.carryIn]);
      for (const carry of found) {
        for (const total of this.extent(this.form)) found.add(this.carryOf(carry + total));
        if (found.size > 2) return null;
      }
      return [1n, -1n].find((carry) => found.has(carry) && found.has(0n)) ?? null;
    }

    // [p, e] with coefficient·Nᴸ = p·N^(L + e), where p is whole and e is as large as can be.
    splitPower({ top, bottom }) {
      let [scaled, exponent] = [top, 0];
      while (scaled % bottom) [scaled, exponent] = [scaled * this.base, exponent - 1];
      let whole = scaled / bottom;
      while (whole && whole % this.base === 0n) {
        [whole, exponent] = [whole / this.base, exponent + 1];
      }
      return [whole, exponent];
    }
  }

  Object.assign(cascadefree.questions, {
    InputError,
    Question,
    RELATIONS,
    SWAPPED,
    swapped,
    thousands,
  });
}
