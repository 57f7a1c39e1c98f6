// What the columns of digits do to some carries, grouped where they do the same. Unlike Python,
// the browser always tabulates the columns.
"use strict";

{
  const { bitLength, floorDivide, sum } = cascadefree.exact;
  const { MOST, requireAtMost } = cascadefree.questions;

  // Long numbers are written much sooner in hexadecimal.
  const keyOf = (numbers) => numbers.map((number) => number?.toString(16)).join();

  // A probe adds a column's digits, times its `form`, to some residue, and divides by the base.
  class Outcomes {
    tables = new Map();
    known = new Map();

    constructor(question, probes, budget) {
      requireAtMost(question.base, MOST.base, "digits in its base");
      Object.assign(this, { question, probes, budget });
      // A column's values under all the probes are packed into one number, in a mixed radix.
      let stride = 1n;
      this.fields = probes.map(({ form }) => {
        const [least, most] = question.extent(form);
        const field = { form, least, stride, width: most - least + 1n };
        stride *= field.width;
        requireAtMost(bitLength(stride), MOST.columnBits, "bits for what a column adds");
        return field;
      });
      this.stepsPerSum = 1 + bitLength(stride) / 200;
    }

    // Each class has the `values` that its columns give the probes, and its `size`.
    async convolved(nonzero) {
      const { question, fields } = this;
      const digits = [];
      for (let digit = question.lowestDigit; digit <= question.highestDigit; digit++) {
        if (digit || !nonzero) digits.push(digit);
      }
      let ways = new Map([[-sum(fields.map(({ least, stride }) => least * stride)), 1n]]);
      for (const place of question.operands.keys()) {
        const unit = sum(fields.map(({ form, stride }) => form[place] * stride));
        const [adds, earlier] = [digits.map((digit) => digit * unit), ways];
        ways = new Map();
        for (const [packed, number] of earlier) {
          await this.budget.spend(2 * adds.length * this.stepsPerSum);
          for (const added of adds) {
            const total = packed + added;
            ways.set(total, (ways.get(total) ?? 0n) + number);
          }
          requireAtMost(ways.size, MOST.classes, "classes of digit columns");
        }
      }
      const classes = [];
      for (const [packed, size] of ways) {
        await this.budget.spend(2 * fields.length * this.stepsPerSum ** 2);
        const values = fields.map(
          ({ least, stride, width }) => ((packed / stride) % width) + least,
        );
        classes.push({ values, size });
      }
      return classes;
    }

    // For each probe, the carry that it leaves; null if it is exact and a remainder is left.
    ofValues(residues, values) {
      const { base } = this.question;
      return this.probes.map(({ isExact }, place) => {
        const total = residues[place] + values[place];
        return isExact && total % base ? null : floorDivide(total, base);
      });
    }

    // It has a digit for each operand; none stands for zeros.
    ofColumn(residues, digits) {
      const added = ({ form }) => sum(digits.map((digit, place) => digit * form[place]));
      return this.ofValues(residues, this.probes.map(added));
    }

    // Each `outcome` with its number of `columns`: of all, or of those that have no digit 0.
    async grouped(residues, nonzero) {
      const key = `${nonzero} ${residues}`;
      if (this.known.has(key)) return this.known.get(key);
      if (!this.tables.has(nonzero)) this.tables.set(nonzero, await this.convolved(nonzero));
      const groups = new Map();
      for (const { values, size } of this.tables.get(nonzero)) {
        await this.budget.spend((3 + 3 * values.length) * this.stepsPerSum);
        const outcome = this.ofValues(residues, values);
        const name = keyOf(outcome);
        groups.set(name, { outcome, columns: (groups.get(name)?.columns ?? 0n) + size });
      }
      this.known.set(key, [...groups.values()]);
      return this.known.get(key);
    }
  }

  Object.assign(cascadefree.questions, { Outcomes, keyOf });
}
