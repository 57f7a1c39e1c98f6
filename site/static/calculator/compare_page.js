// Two systems under the three equivalences. Stored ones are told by their classes' names.
"use strict";

{
  const { address, working, place, index, expand, namesIn } = cascadefree;
  const { analyse, areSimilar, TooLarge } = cascadefree.calculator;
  const { commandToCompare, startsLikeAQuestion } = cascadefree.questions;
  const results = document.getElementById("results");
  const parameters = address.read();
  const texts = ["a", "b"].map((name) => parameters.get(name)?.trim() ?? "");

  function firstDifference(first, second) {
    if (`${first.numerator}/${first.signature}` === `${second.numerator}/${second.signature}`)
      return null;
    const streams = [first, second].map(({ numerator, signature }) => expand(numerator, signature));
    for (let at = 0; ; at++) {
      const [a, b] = streams.map((stream) => stream.next().value);
      if (a !== b) return `a(${at}) is ${a} for A and ${b} for B`;
    }
  }

  function fromIndex([a, b]) {
    const agree = (i) => a.system.ids[i] === b.system.ids[i];
    return [firstDifference(a.sequence, b.sequence), agree(1), agree(2)];
  }

  async function workedOut(labels) {
    const [a, b] = [await analyse(labels[0]), await analyse(labels[1])];
    // Each scaled by the other's alphabet, the counts are similar just if the chains are.
    const scaled = ({ counts }, { alphabet }) => counts.map((row) => row.map((c) => c * alphabet));
    const sameSize = a.counts.length === b.counts.length;
    const sameChain =
      `${a.counts}` === `${b.counts}` ||
      (sameSize && (await areSimilar(scaled(a, b), scaled(b, a))));
    return [firstDifference(a, b), await areSimilar(a.matrix, b.matrix), sameChain];
  }

  function show(labels, [difference, shadow, chain]) {
    const slots = place("verdicts", results);
    for (const [i, link] of [slots.a, slots.b].entries()) {
      link.textContent = labels[i];
      link.href = address.of("search.html", { q: labels[i] });
    }
    for (const [relation, holds] of Object.entries({ sequence: !difference, shadow, chain })) {
      Object.assign(slots[relation], {
        textContent: holds ? "yes" : "no",
        className: holds ? "yes" : "no",
      });
      slots[relation].dataset.relation = relation;
    }
    if (difference) slots.sequence.after(`: ${difference}`);
    slots.command.textContent = commandToCompare(labels);
  }

  function leaveToTheCommand(systems) {
    place("only-stored", results).command.textContent = commandToCompare(systems);
  }

  async function answer() {
    if (!texts.every(Boolean)) return;
    if (texts.some(startsLikeAQuestion)) return leaveToTheCommand(texts);
    const names = texts.map((text) => namesIn(text)[0] ?? text);
    const stored = await working(results, { doing: "Looking up the systems" }, () =>
      Promise.all(names.map(index.labelled)),
    );
    const labels = names.map((name, i) => stored[i]?.system.ids[0] ?? name);
    if (stored.every(Boolean)) return show(labels, fromIndex(stored));
    // Such a label is a digest, from which nothing can be worked out.
    if (labels.some((label) => /^(machine|question)-/.test(label)))
      return leaveToTheCommand(labels);
    const task = { doing: "Working out both systems", command: commandToCompare(labels) };
    try {
      show(labels, await working(results, task, () => workedOut(labels)));
    } catch (error) {
      cascadefree.reportIfFault(error);
      const slots = place(error instanceof TooLarge ? "too-large" : "no-system", results);
      slots.label.textContent = labels.join(" or ");
      slots.detail.textContent = error.message || task.command;
    }
  }

  for (const [i, input] of [...document.querySelectorAll("#pair input")].entries())
    input.value = texts[i];
  cascadefree.answerIn(results, answer);
}
