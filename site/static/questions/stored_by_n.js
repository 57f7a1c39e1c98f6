// The stored entry of a question by n. The browser derives no rules, so it has no id to look up.
"use strict";

{
  const { index, rules, element, questions } = cascadefree;

  // Equal only for questions that differ in no more than names, order, and sides of comparisons.
  function spelling(question) {
    const text = (part) => JSON.stringify(part, (_, v) => (typeof v === "bigint" ? `${v}` : v));
    const inAnyOrder = (parts) => [...new Set(parts.map(text))].sort();
    const operands = questions.operandNames(question.operands.length);
    const renamed = new questions.Question({ ...question, operands });
    const { isTotal, base, lowestDigit, form, carryIn, noOverflow, noLeadingZeros } = question;
    return text([
      [isTotal, base, lowestDigit, form, carryIn, noOverflow, noLeadingZeros],
      question.written.map(text).sort(),
      inAnyOrder(question.comparisons.map((each) => questions.comparisonText(renamed, each))),
      inAnyOrder(question.bounds),
      inAnyOrder(question.carrySets),
    ]);
  }

  questions.isSpellingOf = (text, question) => {
    try {
      return spelling(questions.parseQuestion(text)) === spelling(question);
    } catch (error) {
      if (error instanceof questions.InputError) return false;
      throw error;
    }
  };

  // Agreement of terms proves nothing, and is worded so.
  questions.showStoredByN = async (slots, question, terms) => {
    const agreeing = (await index.byN()).filter(
      (entry) =>
        BigInt(entry.rules.base) === question.base &&
        rules.terms(entry.rules, terms.length).join() === terms.join(),
    );
    const same = agreeing.find((entry) =>
      entry.questions.some((text) => questions.isSpellingOf(text, question)),
    );
    if (same) {
      Object.assign(slots.id, { textContent: same.id, href: `sequence/${same.id}.html` });
      slots.other.textContent = same.labels[0];
      slots.stored.hidden = false;
    } else if (agreeing.length) {
      const links = agreeing.map(({ id }) =>
        element("a", { className: "id", href: `sequence/${id}.html` }, id),
      );
      slots.agreed.textContent = terms.length;
      slots.agreeing.append(...links.flatMap((link) => [", ", link]).slice(1));
      slots.agreement.hidden = false;
    }
  };
}
