// A question as a digit machine, whose states are made as they are reached. A state has the sum's
// `carry`, a carry for each comparison (null once its sides are known to differ), `tallies`, a carry
// for each `written` number, and for a total whether it `isMarked`.
"use strict";

{
  const { floorDivide, sum } = cascadefree.exact;
  const { InputError, Outcomes, Counters, NO_TALLIES, keyOf, swapped } = cascadefree.questions;

  class EndlessCarryError extends InputError {
    constructor() {
      super(
        "for some inputs the carry never ends, as in x - y with x < y, so their carries are " +
          "infinitely many; rule those out, as with x >= y",
      );
    }
  }

  // A comparison, turned so that its relation is one of >, >=, = and !=.
  class Test {
    constructor(question, comparison) {
      Object.assign(this, comparison.relation.includes("<") ? swapped(comparison) : comparison);
      this.isExact = ["=", "!="].includes(this.relation);
      const [least, most] = question.extent(this.form);
      // A power that is still to come could turn any carry round.
      this.neverRises = most <= 0n && !this.ofPower.top;
      this.neverFalls = least >= 0n && !this.ofPower.top;
    }

    start(n, power) {
      const { top, bottom } = this.ofPower;
      const scaled = (this.ofN * n + this.constant) * bottom + top * power;
      if (this.isExact && scaled % bottom) return null;
      return floorDivide(this.relation === ">" ? scaled - 1n : scaled, bottom);
    }

    holds(carry) {
      return this.isExact ? (carry === 0n) === (this.relation === "=") : carry >= 0n;
    }

    isHopeless(carry) {
      if (this.relation === "!=") return false;
      if (carry === null || (carry < 0n && this.neverRises)) return true;
      return this.isExact && carry > 0n && this.neverFalls;
    }
  }

  class Machine {
    // Equal states are one object, so that they can be the keys of a Map.
    states = new Map();
    knownMoves = new Map();

    constructor(question, budget, { watchesCarry = false } = {}) {
      const { bounds, carrySets, comparisons, written, noOverflow, isTotal } = question;
      Object.assign(this, { question, budget, counters: new Counters(bounds) });
      this.tests = comparisons.map((comparison) => new Test(question, comparison));
      this.followsSum =
        watchesCarry || noOverflow || isTotal || bounds.length > 0 || carrySets.length > 0;
      // A column's kind shows in what it does to each of the two carries.
      const needsKinds = bounds.some((bound) => bound.statistic !== "carries");
      this.rippling = needsKinds ? question.ripplingCarry : null;
      const sums = Array(this.rippling ? 2 : Number(this.followsSum)).fill(question.value);
      this.outcomes = new Outcomes(question, [...this.tests, ...written, ...sums], budget);
      const powers = comparisons.filter(({ ofPower }) => ofPower.top);
      const tails = powers.map(({ ofPower }) => Math.max(1, -question.splitPower(ofPower)[1]));
      // How many of the last columns are special.
      this.tail = Math.max(Number(question.noLeadingZeros), ...tails);
    }

    state({ carry, compared, tallies, written, isMarked }) {
      const key = keyOf([carry, ...compared, ...Object.values(tallies), ...written, +isMarked]);
      if (!this.states.has(key)) {
        const stepsPerMove = 25 + key.length / 2;
        this.states.set(key, { carry, compared, tallies, written, isMarked, stepsPerMove });
      }
      return this.states.get(key);
    }

    // Only a length that is shorter than the tail matters here.
    start(n = 0n, length = Infinity) {
      const power = length < this.tail ? this.question.base ** BigInt(length) : 0n;
      return this.state({
        carry: this.followsSum ? this.question.carryIn : 0n,
        compared: this.tests.map((test) => test.start(n, power)),
        tallies: NO_TALLIES,
        written: this.question.written.map(({ ofN, constant }) => ofN * n + constant),
        isMarked: false,
      });
    }

    enteringTail(state) {
      const { compared } = state;
      const power = this.question.base ** BigInt(this.tail);
      const joined = this.tests.map(({ ofPower: { top, bottom } }, place) =>
        compared[place] === null ? null : compared[place] + (top * power) / bottom,
      );
      return this.state({ ...state, compared: joined });
    }

    // What the written numbers have still to add to the sum.
    unwritten(written) {
      return sum(written.map((carry, place) => carry * this.question.written[place].times));
    }

    // For each probe, its carry over the base, and the residue on which a column acts.
    split(state) {
      const { base, lowestDigit } = this.question;
      const carries = state.compared.map((carry) => carry ?? 0n);
      carries.push(...state.written.map((carry) => carry - lowestDigit));
      const added = this.unwritten(state.written) - lowestDigit;
      if (this.rippling) carries.push(added, this.rippling + added);
      else if (this.followsSum) carries.push(state.carry + added);
      const wholes = carries.map((carry) => floorDivide(carry, base));
      return [wholes, carries.map((carry, place) => carry - wholes[place] * base)];
    }

    // The next state; null if the conditions can no longer be met.
    after(state, wholes, outcome) {
      const carries = outcome.map((part, place) =>
        part === null || state.compared[place] === null ? null : wholes[place] + part,
      );
      if (this.tests.some((test, place) => test.isHopeless(carries[place]))) return null;
      const written = carries.splice(this.tests.length, state.written.length);
      const unwritten = this.unwritten(written);
      let [carry, isProp] = [0n, false];
      if (this.rippling) {
        const [withoutCarry, withCarry] = carries.splice(-2).map((each) => each - unwritten);
        carry = state.carry ? withCarry : withoutCarry;
        isProp = withoutCarry === 0n && withCarry !== 0n;
      } else if (this.followsSum) {
        carry = carries.pop() - unwritten;
      }
      const rulesOut = (set) => set.carries.includes(carry) !== set.isAllowed;
      if (this.question.carrySets.some(rulesOut)) return null;
      const tallies = this.counters.after(state.tallies, carry !== 0n, isProp);
      return (
        tallies &&
        this.state({ carry, compared: carries, tallies, written, isMarked: state.isMarked })
      );
    }

    // In a total, a column that carries has a second move, which marks that carry as the one.
    withMark(target) {
      if (!target) return [];
      const canMark = this.question.isTotal && target.carry && !target.isMarked;
      return canMark ? [target, this.state({ ...target, isMarked: true })] : [target];
    }

    // A Map from each next state to its number of columns. `columnsLeft` counts this column too.
    async moves(state, columnsLeft = Infinity) {
      const from = columnsLeft === this.tail ? this.enteringTail(state) : state;
      if (columnsLeft === 1 && this.question.noLeadingZeros) return this.newMoves(from, true);
      if (!this.knownMoves.has(from)) this.knownMoves.set(from, await this.newMoves(from, false));
      return this.knownMoves.get(from);
    }

    async newMoves(state, nonzero) {
      const [wholes, residues] = this.split(state);
      const moves = new Map();
      for (const { outcome, columns } of await this.outcomes.grouped(residues, nonzero)) {
        await this.budget.spend(state.stepsPerMove);
        for (const target of this.withMark(this.after(state, wholes, outcome))) {
          moves.set(target, (moves.get(target) ?? 0n) + columns);
        }
      }
      return moves;
    }

    afterColumn(state, digits) {
      const [wholes, residues] = this.split(state);
      return this.after(state, wholes, this.outcomes.ofColumn(residues, digits));
    }

    overflows({ carry, written }) {
      return this.question.noOverflow && carry + this.unwritten(written) !== 0n;
    }

    // Past the operands' last digits.
    afterZeros(state) {
      return this.overflows(state) ? null : this.afterColumn(state, []);
    }

    // If zeros follow for ever: the state that they end in, and how many of them carry. They change
    // no comparison. Null if a condition fails, or a number cannot be written.
    async padded(first) {
      let [state, after, carries] = [first, this.afterZeros(first), 0n];
      while (after) {
        if (after.carry === state.carry && after.written.every((c, i) => c === state.written[i])) {
          if (after.written.some(Boolean)) return null;
          const tallies = after.carry
            ? this.counters.afterEndlessCarry(after.tallies)
            : after.tallies;
          return [{ ...after, tallies }, carries];
        }
        await this.budget.spend(after.stepsPerMove);
        if (after.carry) carries += 1n;
        [state, after] = [after, this.afterZeros(after)];
      }
      return null;
    }

    // What an input that ends in this state adds to the answer: 1 or 0, unless it is a total.
    // Zeros follow for ever if no length is given, and also wherever a number is written.
    async worth(last, isPadded = false) {
      const goesOn = isPadded || last.written.length > 0;
      const [state, laterCarries] = (goesOn ? await this.padded(last) : [last, 0n]) ?? [];
      if (!state || this.overflows(state) || !this.counters.accepts(state.tallies)) return 0n;
      if (!this.tests.every((test, place) => test.holds(state.compared[place]))) return 0n;
      if (!this.question.isTotal) return 1n;
      if (state.carry && goesOn) throw new EndlessCarryError();
      return state.isMarked ? 1n : laterCarries;
    }
  }

  Object.assign(cascadefree.questions, { Machine, EndlessCarryError });
}
