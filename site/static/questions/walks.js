// Going through a question's machine: column by column, or to every state that can be reached.
// A layer is a Map from states to how many inputs reach them; a graph, from states to their moves.
"use strict";

{
  const { bitLength } = cascadefree.exact;
  const { MOST, requireAtMost } = cascadefree.questions;

  // What it costs to multiply and add a count of inputs that have this many columns.
  const stepsPerCount = (question, columns) => 2 + (columns * bitLength(question.alphabet)) / 1000;

  // Over so many columns, of which the last are the machine's tail.
  async function advance(machine, first, columns) {
    const steps = stepsPerCount(machine.question, columns / 2);
    let layer = first;
    for (let left = columns; left > 0 && layer.size; left--) {
      const after = new Map();
      for (const [state, ways] of layer) {
        const moves = await machine.moves(state, left);
        await machine.budget.spend(4 + moves.size * steps);
        for (const [target, size] of moves) {
          after.set(target, (after.get(target) ?? 0n) + ways * size);
        }
        requireAtMost(after.size, MOST.states, "states");
      }
      layer = after;
    }
    return layer;
  }

  const only = (state) => new Map([[state, 1n]]);

  async function totalOf(machine, layer, isPadded = false) {
    let total = 0n;
    for (const [state, ways] of layer) total += ways * (await machine.worth(state, isPadded));
    return total;
  }

  // In how many ways so many more columns end in a state that accepts.
  async function waysToEnd(machine, state, columns) {
    return totalOf(machine, await advance(machine, only(state), columns));
  }

  // Every state that columns before the tail lead to, with its moves.
  async function reachable(machine, starts, most = MOST.states) {
    const [graph, seen] = [new Map(), new Set(starts)];
    for (const state of seen) {
      const moves = await machine.moves(state);
      await machine.budget.spend(4 + 4 * moves.size);
      graph.set(state, moves);
      for (const target of moves.keys()) seen.add(target);
      requireAtMost(seen.size, most, "states");
    }
    return graph;
  }

  // For each state, those that have a move to it.
  function sourcesIn(graph) {
    const sources = new Map([...graph.keys()].map((state) => [state, []]));
    for (const [state, moves] of graph) {
      for (const target of moves.keys()) sources.get(target).push(state);
    }
    return sources;
  }

  // The goals, and the states from which one of them can be reached.
  function leadingTo(sources, goals) {
    const found = new Set(goals);
    for (const state of found) for (const source of sources.get(state)) found.add(source);
    return found;
  }

  cascadefree.questions.walks = {
    stepsPerCount,
    advance,
    only,
    totalOf,
    waysToEnd,
    reachable,
    sourcesIn,
    leadingTo,
  };
}
