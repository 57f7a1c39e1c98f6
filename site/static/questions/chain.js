// The Markov chain of a bare sum's carries. For x + y + … this is Holte's matrix.
"use strict";

{
  const { echelon, fraction, rising, sum } = cascadefree.exact;
  const { Budget, Machine, MOST, walks } = cascadefree.questions;

  // A vector that is sent to 0 by a matrix whose rank is one below its size.
  async function kernelOf(matrix, budget) {
    const { basis, pivots, scale } = await echelon(matrix, (steps) => budget.spend(steps));
    const free = matrix.findIndex((_, column) => !pivots.includes(column));
    return matrix.map((_, column) =>
      column === free ? scale : -basis[pivots.indexOf(column)][free],
    );
  }

  // The carries that can occur, rising; the count matrix [to][from]; the long-run law.
  cascadefree.questions.chainOf = async (question) => {
    const machine = new Machine(question, new Budget(), { watchesCarry: true });
    const graph = await walks.reachable(machine, [machine.start()], MOST.chainCarries);
    const stateOf = new Map([...graph.keys()].map((state) => [state.carry, state]));
    const carries = rising(stateOf.keys());
    const states = carries.map((carry) => stateOf.get(carry));
    const matrix = states.map((to) => states.map((from) => graph.get(from).get(to) ?? 0n));
    const shifted = matrix.map((row, i) =>
      row.map((c, j) => (i === j ? c - question.alphabet : c)),
    );
    // Columns of extreme digits lead every carry to the same one, so the law is unique.
    const law = await kernelOf(shifted, machine.budget);
    return { carries, matrix, stationary: law.map((share) => fraction(share, sum(law))) };
  };
}
