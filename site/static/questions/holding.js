// The n for which a question that is true or false of each n holds, found from their digits.
"use strict";

{
  const { bitLength, fraction } = cascadefree.exact;
  const { Budget, Machine, Question, LIMITS, requireAtMost, walks } = cascadefree.questions;
  const { columnsStillNeeded, requireSoundPlace } = cascadefree.questions;

  const comparison = (form, ofN, constant, relation) => ({
    form,
    ofN,
    ofPower: fraction(0n),
    constant,
    relation,
  });

  // With no operand, a length only gives numbers to the conditions that name it.
  function atLength(question, length) {
    const power = question.base ** length;
    const comparisons = question.comparisons.map(({ ofN, ofPower, constant, relation }) => {
      const { top, bottom } = ofPower;
      return comparison([], ofN * bottom, constant * bottom + top * power, relation);
    });
    if (question.noOverflow) {
      const { ofN, constant } = question.value;
      const above = constant - (question.lowestDigit * (power - 1n)) / (question.base - 1n);
      comparisons.push(comparison([], ofN, above, ">="), comparison([], ofN, above - power, "<"));
    }
    if (question.noLeadingZeros) comparisons.push(comparison([], 0n, length, ">"));
    return new Question({ ...question, comparisons, noOverflow: false, noLeadingZeros: false });
  }

  // n is the operand times the sign.
  function withOperand(question, sign) {
    const moved = (each) => ({ ...each, form: [sign * each.ofN], ofN: 0n });
    return new Question({
      ...question,
      operands: ["x"],
      form: [0n],
      hasN: false,
      written: question.written.map(moved),
      comparisons: [...question.comparisons.map(moved), comparison([sign], 0n, 0n, ">=")],
    });
  }

  class Search {
    known = new Map();

    constructor(question) {
      // Digits that are all negative write −n.
      this.sign = question.highestDigit ? 1n : -1n;
      this.machine = new Machine(withOperand(question, this.sign), new Budget());
      const lowest = question.highestDigit ? question.lowestDigit : 0n;
      this.digits = Array.from({ length: Number(question.base) }, (_, i) => lowest + BigInt(i));
    }

    // Where each of the digits leads, if anywhere.
    async targetsOf(state) {
      const { machine, digits, sign, known } = this;
      await machine.budget.spend(digits.length * (known.has(state) ? 0.2 : state.stepsPerMove));
      const after = (digit) => machine.afterColumn(state, [sign * digit]);
      if (!known.has(state)) known.set(state, digits.map(after));
      return known.get(state);
    }

    // The digits that lead from some of the sources to a goal, each with those, falling.
    async digitsInto(sources, goals) {
      const choices = this.digits.map((digit) => ({ digit, from: [] }));
      for (const source of sources) {
        for (const [place, target] of (await this.targetsOf(source)).entries()) {
          if (goals.has(target)) choices[place].from.push(source);
        }
      }
      return choices.filter(({ from }) => from.length).reverse();
    }

    // Those whose top digit is in the last column, rising. A layer is the states before one.
    async ofLength(layers, wanted) {
      const { machine } = this;
      const last = [];
      for (const state of layers.at(-1)) if (await machine.worth(state)) last.push(state);
      const [waiting, found] = [last.length ? [[layers.length - 1, last, 0n]] : [], []];
      while (waiting.length && found.length < wanted) {
        const [columns, goals, highPart] = waiting.pop();
        if (!columns) {
          found.push(highPart);
          continue;
        }
        await machine.budget.spend(10 + columns / 20);
        for (const { digit, from } of await this.digitsInto(layers[columns - 1], new Set(goals))) {
          const longer = highPart * machine.question.base + digit;
          if (longer > 0n) waiting.push([columns - 1, from, longer]);
        }
      }
      return found;
    }

    async numbers(wanted) {
      const { machine } = this;
      const longest = (await columnsStillNeeded(machine, walks.only(machine.start()))) ?? Infinity;
      const [layers, found] = [[new Set([machine.start()])], []];
      for (let length = 0; length <= longest && found.length < wanted; length++) {
        const bits = length * (bitLength(machine.question.base) - 1);
        requireAtMost(bits, LIMITS.numberBits, "bits for some n");
        found.push(...(await this.ofLength(layers, wanted - found.length)));
        const next = new Set();
        for (const state of layers.at(-1)) {
          const moves = await machine.moves(state);
          await machine.budget.spend(4 + moves.size);
          for (const target of moves.keys()) next.add(target);
        }
        layers.push(next);
      }
      return found;
    }
  }

  // The first so many, or all if there are fewer.
  cascadefree.questions.holdsFor = async (question, wanted, length) => {
    requireSoundPlace(question, length, 0n);
    return new Search(length === null ? question : atLength(question, length)).numbers(wanted);
  };
}
