// A question's sum and comparisons, written out again.
"use strict";

{
  const { abs } = cascadefree.exact;
  const { swapped, isJustN } = cascadefree.questions;

  const termsOf = (question, form) => form.map((c, place) => [c, question.operands[place]]);

  // Each term is a coefficient, and what it multiplies: nothing for a constant.
  function sumOf(terms) {
    const parts = terms.map(([coefficient, name]) => {
      const digits = name && abs(coefficient) === 1n ? "" : String(abs(coefficient));
      const times = digits && /^[0-9]/.test(name) ? "*" : "";
      return ` ${coefficient < 0n ? "-" : "+"} ${digits}${times}${name}`;
    });
    return parts.join("").replace(/^ \+ /, "").replace(/^ - /, "-") || "0";
  }

  // A number's value, whatever its `times`.
  const linearText = (question, { form, ofN, constant }) =>
    sumOf([...termsOf(question, form), [ofN, "n"], [constant, ""]].filter(([c]) => c));

  function writtenTerms(question, number) {
    const { times, constant } = number;
    if (isJustN(number)) return times === 2n ? Array(2).fill([1n, "n"]) : [[times, "n"]];
    const text = linearText(question, number);
    // Where n is added or there is no operand, a constant needs no bracket.
    if (/^[0-9]+$/.test(text) && (question.addsN || !question.operands.length)) {
      return [[times * constant, ""]];
    }
    // The minus of a single term would be read as standing outside.
    return [[times, /^-[^ ]*$/.test(text) ? `(0 - ${text.slice(1)})` : `(${text})`]];
  }

  function namesIn(terms, operands) {
    const names = new Set(terms.flatMap(([, text]) => text.match(/[A-Za-z][0-9]*/g) ?? []));
    return [...names].filter((name) => operands.includes(name));
  }

  // Of the operands that it names; a term with none comes after all.
  function lastPlace(term, operands) {
    const places = namesIn([term], operands).map((name) => operands.indexOf(name));
    return places.length ? Math.max(...places) : operands.length;
  }

  // It reads back as the same sum, with the operands in the same order.
  function sumText(question) {
    const operands = termsOf(question, question.form);
    const written = question.written.flatMap((number) => writtenTerms(question, number));
    const carryIn = question.carryIn ? [[question.carryIn, ""]] : [];
    const terms = [
      ...written.filter(([, text]) => text === "n"),
      ...operands.filter(([c]) => c),
      ...written.filter(([, text]) => text !== "n"),
    ];
    const tidy = [([c]) => c < 0n, (term) => lastPlace(term, question.operands)]
      .map((order) => [...terms].sort((a, b) => order(a) - order(b)))
      .find((each) => String(namesIn(each, question.operands)) === String(question.operands));
    if (!written.length || !tidy) return sumOf([...operands, ...written, ...carryIn]);
    // A bracket by itself would be one round the whole sum.
    const isAlone = tidy.length + carryIn.length === 1 && tidy[0][1].startsWith("(");
    return sumOf([...tidy, ...carryIn]) + (isAlone ? " + 0" : "");
  }

  // With the first operand on the left, and no minus sign where that can be helped.
  function comparisonText(question, given) {
    const first = [...given.form, given.ofN, given.ofPower.top, given.constant].find(Boolean);
    const { form, ofN, ofPower, constant, relation } = first < 0n ? swapped(given) : given;
    const [times, shift] = question.splitPower(ofPower);
    const exponent = shift ? `(L ${shift < 0 ? "-" : "+"} ${Math.abs(shift)})` : "L";
    const power = [times, `${question.base}^${exponent}`];
    const terms = [...termsOf(question, form), [ofN, "n"], power, [constant, ""]];
    const left = sumOf(terms.filter(([c]) => c > 0n));
    const right = sumOf(terms.filter(([c]) => c < 0n).map(([c, name]) => [-c, name]));
    return `${left} ${relation} ${right}`;
  }

  Object.assign(cascadefree.questions, { linearText, sumText, comparisonText });
}
