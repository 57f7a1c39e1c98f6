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

  // A written number is form·operands + ofN·n + constant; its digits are added so many `times`.
  const isJustN = ({ form, ofN, constant }) => !form.some(Boolean) && ofN === 1n && !constant;

  class Question {
    comparisons = [];
    bounds = [];
    carrySets = [];
    noOverflow = false;
    noLeadingZeros = false;
    hasN = false;
    // Whether the carries of all inputs are added up, rather than the inputs counted.
    isTotal = false;

    // From its sum, and any of the fields above. `form` is for the operands outside brackets.
    constructor(fields) {
      Object.assign(this, { written: [] }, fields);
      const { operands, form, carryIn, base, lowestDigit, written } = this;
      this.highestDigit = lowestDigit + base - 1n;
      this.alphabet = base ** BigInt(operands.length);
      this.addsN = written.some(({ ofN }) => ofN);
      // Of the digits in one column: the operands', and then the written numbers'.
      this.multipliers = [...form, ...written.map(({ times }) => times)];
      this.ripplingCarry = this.#ripplingCarry();
      const [least, most] = this.extent(this.multipliers);
      this.canCarry = this.carryOf(most + (carryIn > 0n ? carryIn : 0n)) > 0n;
      this.canBorrow = this.carryOf(least + (carryIn < 0n ? carryIn : 0n)) < 0n;
    }

    // Whether it only asks, of each n, if the conditions hold.
    get isTrueOrFalse() {
      return this.hasN && !this.operands.length && !this.isTotal;
    }

    // The whole sum as one number.
    get value() {
      const total = (part) => sum(this.written.map((number) => number.times * part(number)));
      return {
        form: this.form.map((own, place) => own + total(({ form }) => form[place])),
        ofN: total(({ ofN }) => ofN),
        constant: this.carryIn + total(({ constant }) => constant),
      };
    }

    get isBare() {
      const lists = [this.comparisons, this.bounds, this.carrySets];
      return !(
        this.isTotal ||
        this.noOverflow ||
        this.noLeadingZeros ||
        lists.some((list) => list.length)
      );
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
        for (const total of this.extent(this.multipliers)) found.add(this.carryOf(carry + total));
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
    isJustN,
    swapped,
    thousands,
  });
}
