// Notes: where a text has a second ordinary reading, they name it and say how to write it.
"use strict";

{
  const { abs, sum } = cascadefree.exact;
  const { InputError, Budget, parseQuestion, swapped, abridged } = cascadefree.questions;
  const { sumText, comparisonText, counted, inAll, isOneValue } = cascadefree.questions;
  const { RULES, groups, brackets, partsOf, textOf } = cascadefree.questions.rereading;
  const [TERMS_SHOWN, TRYING_STEPS, LONGEST_CUT] = [8n, 1_000_000, 4096n];

  const filled = (kind, words, question) =>
    cascadefree.patterns.NOTE_TEXTS[kind].replace(/\{(\w+)\}/g, (_, key) => words[key] ?? question);

  // Null if it is refused.
  async function unlessRefused(work) {
    try {
      return await work();
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  }

  // An answer in a note is a courtesy, for which nobody should wait.
  async function answer(question, length, n) {
    const budget = new Budget(TRYING_STEPS);
    const at = async (...place) => abridged(await counted(question, ...place, budget));
    if (isOneValue(question, length, n)) return filled("answer", [await at(length, n)]);
    const total = await inAll(question, budget);
    if (total !== null) return filled("in_all", [abridged(total)]);
    const terms = [];
    for (let i = 0n; i < TERMS_SHOWN; i++) {
      terms.push(await (question.hasN ? at(length, i) : at(i, null)));
    }
    return filled("terms", [terms.join(", "), question.hasN ? "n" : "L"]);
  }

  // For each upper bound on one operand that so many digits cannot reach.
  function* cutShort(question, length) {
    if (question.lowestDigit || !length || length < 0n || length > LONGEST_CUT) return;
    for (const given of question.comparisons) {
      const each = sum(given.form) < 0n ? swapped(given) : given;
      const isPlain = sum(each.form.map(abs)) === 1n && !(each.ofN || each.ofPower.top);
      if (!isPlain || !["<", "<=", "="].includes(each.relation)) continue;
      let [rest, needed] = [-each.constant - BigInt(each.relation === "<"), 0n];
      for (; rest > 0n; rest /= question.base) needed++;
      if (needed <= length) continue;
      const [name, most] = [question.operands[each.form.indexOf(1n)], question.base ** length - 1n];
      const bound = comparisonText(question, each);
      yield filled("length", [length, name, abridged(most), bound, needed]);
    }
  }

  async function notesOn(text, length = null, n = null) {
    const asked = parseQuestion(text);
    let [parts, question] = [partsOf(text), asked];
    const notes = [];
    async function follow(rule) {
      const { kind, words, parts: offered } = rule(parts, question) || {};
      if (kind && !offered) notes.push(filled(kind, words));
      if (!offered) return;
      const [other, isOfTheSum] = [
        parseQuestion(textOf(offered)),
        [groups, brackets].includes(rule),
      ];
      if (isOfTheSum && sumText(other) === sumText(question)) return;
      const value = isOfTheSum && (await unlessRefused(() => answer(other, length, n)));
      notes.push(filled(kind, words, textOf(offered)) + (value ? ` ${value}` : ""));
      // Grouping and bracketing each term are two choices, and both are offered.
      if (rule !== groups) [parts, question] = [offered, other];
    }
    // A reading that is past a limit of the language is not offered.
    for (const rule of RULES) await unlessRefused(() => follow(rule));
    // One bound that is cut short makes the point.
    return [...notes, ...[...cutShort(asked, length)].slice(0, 1)];
  }

  cascadefree.questions.notesOn = notesOn;
}
