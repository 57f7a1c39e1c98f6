// The generating function of a question by length, proved from its machine. With d states and a
// tail of t columns the order is at most d + t, so a recurrence that fits 2(d + t) terms is theirs.
"use strict";

{
  const { sum, seriesFromTerms } = cascadefree.exact;
  const { Budget, Machine, MOST, requireAtMost, countOfLength, walks } = cascadefree.questions;
  const { requireFiniteRuns } = cascadefree.questions;
  const { stepsPerCount, waysToEnd, reachable, sourcesIn, leadingTo } = walks;

  const requireOrder = (order) => requireAtMost(order, MOST.order, "terms in its recurrence");

  // In the fewest blocks whose states end alike and send equally into each; 0 stays the start.
  // A row has the `ending` of its state, and its `moves` as pairs of a row's number and columns.
  async function merged(rows, budget) {
    let [blockOf, size] = [rows.map(({ ending }) => ending), 0];
    for (;;) {
      const [blocks, finer] = [new Map(), []];
      for (const [state, { ending, moves }] of rows.entries()) {
        await budget.spend(10 + 6 * moves.length);
        const sent = new Map();
        for (const [target, columns] of moves) {
          sent.set(blockOf[target], (sent.get(blockOf[target]) ?? 0n) + columns);
        }
        const key = `${blockOf[state]} ${[...sent].map(String).sort().join(" ")}`;
        if (!blocks.has(key)) blocks.set(key, { number: blocks.size, ending, moves: [...sent] });
        finer.push(blocks.get(key).number);
      }
      requireOrder(blocks.size);
      if (blocks.size === size) return [...blocks.values()];
      [blockOf, size] = [finer, blocks.size];
    }
  }

  // The states that lead to anything counted, merged, and how many tails finish each.
  async function countingSystem(machine) {
    const graph = await reachable(machine, [machine.start()]);
    const [states, endings] = [[...graph.keys()], new Map()];
    for (const state of states) endings.set(state, await waysToEnd(machine, state, machine.tail));
    const goals = states.filter((state) => endings.get(state));
    const alive = leadingTo(sourcesIn(graph), goals);
    const kept = states.filter((state) => alive.has(state));
    const numbers = new Map(kept.map((state, number) => [state, number]));
    const rows = kept.map((state) => ({
      ending: endings.get(state),
      moves: [...graph.get(state)]
        .filter(([target]) => alive.has(target))
        .map(([target, columns]) => [numbers.get(target), columns]),
    }));
    return merged(rows, machine.budget);
  }

  cascadefree.questions.seriesByLength = async (question) => {
    requireFiniteRuns(question);
    const machine = new Machine(question, new Budget());
    const { budget, tail } = machine;
    requireOrder(tail);
    const [rows, terms] = [await countingSystem(machine), []];
    while (terms.length < tail) terms.push(await countOfLength(machine, terms.length));
    const moveCount = rows.flatMap(({ moves }) => moves).length;
    // From each state, in how many ways so many more columns and then the tail are counted.
    let ways = rows.map(({ ending }) => ending);
    while (terms.length < 2 * (rows.length + tail)) {
      await budget.spend(moveCount * stepsPerCount(question, terms.length));
      terms.push(ways[0] ?? 0n);
      ways = rows.map(({ moves }) => sum(moves.map(([target, columns]) => columns * ways[target])));
    }
    return seriesFromTerms(terms, (steps) => budget.spend(steps));
  };
}
