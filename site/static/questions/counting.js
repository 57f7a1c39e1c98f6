// How many inputs meet a question, for one length, one n, or both. One that is not given is null.
"use strict";

{
  const { abs, bitLength, rising, sum } = cascadefree.exact;
  const { InputError, Budget, Machine, LIMITS, abridged, thousands, walks } = cascadefree.questions;
  const { EndlessCarryError, Question } = cascadefree.questions;
  const { advance, only, totalOf, waysToEnd, reachable, sourcesIn, leadingTo } = walks;

  // Whether it bounds the runs of PROP, where a column of zeros is one, as in a subtraction.
  function boundsEndlessProp(question) {
    const carry = question.ripplingCarry;
    const zerosAreProp = carry && question.carryOf(carry) === carry;
    return zerosAreProp && question.bounds.some(({ statistic }) => statistic === "propagate");
  }

  function requireFiniteRuns(question) {
    if (!question.written.length || !boundsEndlessProp(question)) return;
    throw new InputError(
      "zeros follow a written number for ever, and here they are PROP, so that run has no end; " +
        "ask about `ripple` instead",
    );
  }

  function conditionOnTheLength(question) {
    if (question.noLeadingZeros) return "`no leading zeros`";
    if (question.noOverflow) return "`no overflow`";
    if (question.comparisons.some(({ ofPower }) => ofPower.top)) return "a power with L";
    if (boundsEndlessProp(question)) return "`propagate`, which leading zeros lengthen here,";
    return null;
  }

  // That a length and an n are given where the question needs them, and only there.
  function requireSoundPlace(question, length, n) {
    function refuse(problem) {
      throw new InputError(problem);
    }
    if (length !== null && (length < 0 || length > LIMITS.length)) {
      const limit = thousands(LIMITS.length);
      refuse(`the length must be between 0 and ${limit}, not ${thousands(length)}`);
    }
    requireFiniteRuns(question);
    if (n !== null && !question.hasN) {
      refuse("the question has no n for --at to set; its index is the length");
    }
    if (n !== null && (n < 0n || bitLength(n) > LIMITS.numberBits)) {
      refuse(`n must be 0 or more, with at most ${thousands(LIMITS.numberBits)} bits`);
    }
    const condition = length === null && conditionOnTheLength(question);
    if (condition) refuse(`${condition} needs a length; give one with --length`);
  }

  // How many columns it takes until nothing is left of the constants.
  async function columnsToUseUp({ question, budget }, { carry, compared, written, stepsPerMove }) {
    const largest = rising([carry, ...compared, ...written].map((each) => abs(each ?? 0n))).at(-1);
    let columns = 0;
    for (let rest = largest; rest; rest /= question.base) {
      await budget.spend(stepsPerMove / 25);
      columns += 1;
    }
    return columns;
  }

  // How much further a counted input can have a digit other than 0; null if there is no end.
  async function columnsStillNeeded(machine, layer) {
    const graph = await reachable(machine, layer.keys());
    const [sources, goals] = [sourcesIn(graph), []];
    for (const state of graph.keys()) {
      await machine.budget.spend(3 * state.stepsPerMove);
      if (await machine.worth(state, true)) goals.push(state);
    }
    const alive = leadingTo(sources, goals);
    const movesInto = (states, from) => [...graph.get(from)].filter(([to]) => states.has(to));
    function takesADigit(state) {
      const onwards = sum(movesInto(alive, state).map(([, columns]) => columns));
      return (
        onwards > machine.withMark(machine.afterZeros(state)).filter((to) => alive.has(to)).length
      );
    }
    const growing = leadingTo(sources, [...alive].filter(takesADigit));
    // States are peeled off from the far end, a column at a time. Those on a cycle never are.
    const movesLeft = new Map([...growing].map((s) => [s, movesInto(growing, s).length]));
    let [columns, last] = [0, [...growing].filter((state) => !movesLeft.get(state))];
    for (; last.length; columns++) {
      const before = last.flatMap((state) => sources.get(state));
      for (const state of before) movesLeft.set(state, movesLeft.get(state) - 1);
      last = [...new Set(before)].filter((state) => !movesLeft.get(state));
    }
    return [...movesLeft.values()].some(Boolean) ? null : columns;
  }

  async function countOfLength(machine, length, n = 0n) {
    if (length === 0 && machine.question.noLeadingZeros) return 0n;
    return waysToEnd(machine, machine.start(n, length), length);
  }

  // Null if infinitely many inputs add to it.
  async function countOfAnyLength(machine, n = 0n) {
    const start = machine.start(n);
    const layer = await advance(machine, only(start), await columnsToUseUp(machine, start));
    const further = await columnsStillNeeded(machine, layer);
    return further === null ? null : totalOf(machine, await advance(machine, layer, further), true);
  }

  async function countAt(machine, length, n) {
    if (length !== null) return countOfLength(machine, Number(length), n);
    const count = await countOfAnyLength(machine, n);
    if (count !== null) return count;
    throw new InputError(
      `the count is infinite for n = ${abridged(n)}; bound every operand, or give --length`,
    );
  }

  // The answer over inputs of any length; null unless the question is bounded.
  async function inAll(question, budget = new Budget()) {
    if (question.hasN || conditionOnTheLength(question)) return null;
    const inputs = new Question({ ...question, isTotal: false });
    const count = await countOfAnyLength(new Machine(inputs, budget));
    if (count === null || !question.isTotal) return count;
    try {
      return await countOfAnyLength(new Machine(question, budget));
    } catch (error) {
      if (error instanceof EndlessCarryError) return null;
      throw error;
    }
  }

  function isOneValue({ hasN, operands }, length, n) {
    return n !== null || (!hasN && (length !== null || !operands.length));
  }

  async function counted(question, length, n, budget = new Budget()) {
    requireSoundPlace(question, length, n);
    return countAt(new Machine(question, budget), length, n ?? 0n);
  }

  async function termsByN(question, count, length, budget = new Budget()) {
    requireSoundPlace(question, length, 0n);
    const [machine, terms] = [new Machine(question, budget), []];
    for (let n = 0n; n < count; n++) terms.push(await countAt(machine, length, n));
    return terms;
  }

  // For a question whose recurrence is too large to find.
  async function termsByLength(question, count) {
    const [machine, terms] = [new Machine(question, new Budget()), []];
    while (terms.length < count) terms.push(await countOfLength(machine, terms.length));
    return terms;
  }

  Object.assign(cascadefree.questions, {
    requireFiniteRuns,
    requireSoundPlace,
    columnsStillNeeded,
    countOfLength,
    counted,
    inAll,
    isOneValue,
    termsByN,
    termsByLength,
  });
}
