// Two systems or questions under the three equivalences. Stored ones are told by their classes' names.
"use strict";

{
  const { address, working, element, place, index, expand, namesIn, questions } = cascadefree;
  const { analyse, areSimilar, TooLarge } = cascadefree.calculator;
  const { commandToCompare, startsLikeAQuestion } = questions;
  const results = document.getElementById("results");
  const parameters = address.read();
  const texts = ["a", "b"].map((name) => parameters.get(name)?.trim() ?? "");
  const NO_SYSTEM = "does not apply: a total of carries, or a count that is always 0, is no system";
  const NOT_KNOWN = "not known here; the command below says";

  // The difference obeys a recurrence of the two orders added up, so as many terms decide.
  function firstDifference(...both) {
    const orders = both.map(({ numerator, signature }) =>
      Math.max(numerator.length, signature.length),
    );
    const streams = both.map(({ numerator, signature }) => expand(numerator, signature));
    for (let at = 0; at < orders[0] + orders[1]; at++) {
      const [a, b] = streams.map((stream) => stream.next().value);
      if (a !== b) return `a(${at}) is ${a} for A and ${b} for B`;
    }
    return null;
  }

  // A side has a `name`, and as far as they are known its `series` and its stored system's `ids`.
  async function labelSide(text) {
    const name = namesIn(text)[0] ?? text;
    const stored = await index.labelled(name);
    if (!stored) return { name, isLabel: true };
    const { ids } = stored.system;
    return { name: ids[0], series: stored.sequence, ids, isLabel: true };
  }

  // One sequence may have systems of several classes, so only the same question gives its classes.
  async function questionSide(name) {
    const question = questions.parseQuestion(name);
    if (question.hasN || !question.operands.length)
      throw new Error(`“${name}” has no sequence by length, and only those are compared`);
    const series = await questions.seriesByLength(question);
    const notes = await questions.notesOn(name);
    if (question.isTotal || !series.signature.length)
      return { name, series, notes, isNoSystem: true };
    const stored = await index.withFraction(series.numerator, series.signature);
    const isIt = ({ ids: [label] }) =>
      label in stored.questions && questions.isSpellingOf(stored.questions[label], question);
    return { name, series, notes, ids: stored?.systems.find(isIt)?.ids };
  }

  async function sidesOf() {
    if (texts.some(startsLikeAQuestion))
      await cascadefree.loadStatic(...results.dataset.questionScripts.split(" "));
    const sides = [];
    for (const text of texts)
      sides.push(await (startsLikeAQuestion(text) ? questionSide : labelSide)(text));
    return sides;
  }

  // Such a label is a digest, from which nothing can be worked out.
  const isDigest = ({ name }) => /^(machine|question)-/.test(name);
  const hasMatrices = (side) => side.isLabel && !isDigest(side);

  async function classesWorkedOut(a, b) {
    // Each scaled by the other's alphabet, the counts are similar just if the chains are.
    const scaled = ({ counts }, { alphabet }) => counts.map((row) => row.map((c) => c * alphabet));
    const sameSize = a.counts.length === b.counts.length;
    const chain =
      `${a.counts}` === `${b.counts}` ||
      (sameSize && (await areSimilar(scaled(a, b), scaled(b, a))));
    return { shadow: await areSimilar(a.matrix, b.matrix), chain };
  }

  // A verdict on a class is true, false, or the reason why there is none.
  async function verdictsOn([a, b]) {
    if (a.ids && b.ids) {
      const agree = (i) => a.ids[i] === b.ids[i];
      return { difference: firstDifference(a.series, b.series), shadow: agree(1), chain: agree(2) };
    }
    if (hasMatrices(a) && hasMatrices(b)) {
      const both = [await analyse(a.name), await analyse(b.name)];
      return { difference: firstDifference(...both), ...(await classesWorkedOut(...both)) };
    }
    const both = [a.series ?? (await analyse(a.name)), b.series ?? (await analyse(b.name))];
    const reason = a.isNoSystem || b.isNoSystem ? NO_SYSTEM : NOT_KNOWN;
    return { difference: firstDifference(...both), shadow: reason, chain: reason };
  }

  function show(sides, { difference, shadow, chain }, command) {
    const slots = place("verdicts", results);
    for (const [i, link] of [slots.a, slots.b].entries()) {
      const { name, notes = [] } = sides[i];
      link.textContent = name;
      link.href = address.of("search.html", { q: name });
      link.after(
        ...notes.map((note) => element("p", { className: "explanation" }, `Note: ${note}`)),
      );
    }
    for (const [relation, verdict] of Object.entries({ sequence: !difference, shadow, chain })) {
      const word = verdict ? "yes" : "no";
      if (typeof verdict === "string") slots[relation].replaceWith(verdict);
      else Object.assign(slots[relation], { textContent: word, className: word });
      slots[relation].dataset.relation = relation;
    }
    if (difference) slots.sequence.after(`: ${difference}`);
    slots.command.textContent = command;
    slots.proof.hidden = slots.command.parentNode.hidden = shadow === NO_SYSTEM;
  }

  async function compare(sides) {
    const names = sides.map(({ name }) => name);
    const task = { doing: "Working out both systems", command: commandToCompare(names) };
    if (sides.some((side) => isDigest(side) && !side.series)) {
      place("not-stored", results).command.textContent = task.command;
      return;
    }
    try {
      show(sides, await working(results, task, () => verdictsOn(sides)), task.command);
    } catch (error) {
      cascadefree.reportIfFault(error);
      const slots = place(error instanceof TooLarge ? "too-large" : "no-system", results);
      slots.label.textContent = sides
        .filter(hasMatrices)
        .map(({ name }) => name)
        .join(" or ");
      slots.detail.textContent = error.message || task.command;
    }
  }

  async function answer() {
    if (!texts.every(Boolean)) return;
    const task = { doing: "Looking up the systems", command: commandToCompare(texts) };
    try {
      await compare(await working(results, task, sidesOf));
    } catch (error) {
      if (!(questions.TooLargeError && error instanceof questions.TooLargeError)) throw error;
      const slots = place("too-large", results);
      slots.label.textContent = texts.filter(startsLikeAQuestion).join(" or ");
      slots.detail.textContent = task.command;
    }
  }

  for (const [i, input] of [...document.querySelectorAll("#pair input")].entries())
    input.value = texts[i];
  cascadefree.answerIn(results, answer);
}
