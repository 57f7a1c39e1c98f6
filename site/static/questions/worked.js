// One sum with no operand, worked out column by column as on paper.
"use strict";

{
  const { element } = cascadefree;
  const { sum } = cascadefree.exact;
  const { typeset } = cascadefree.questions;
  const MOST_COLUMNS = 200;

  // From the low end; null if the digits cannot write it in so few columns.
  function digitsOf(question, number) {
    const digits = [];
    for (let rest = number; rest; rest = question.carryOf(rest)) {
      if (digits.length === MOST_COLUMNS) return null;
      digits.push(rest - question.carryOf(rest) * question.base);
    }
    return digits;
  }

  // Each addend's digits, the carry out of each column and the digit that it writes, from the low
  // end. If it `isEndless`, the last column repeats for ever. Null if it cannot be shown.
  function workedSum(question, n) {
    const rows = question.written.map(({ ofN, constant }) =>
      digitsOf(question, ofN * n + constant),
    );
    if (rows.includes(null)) return null;
    const width = Math.max(1, ...rows.map((row) => row.length));
    const [carries, digits] = [[], []];
    for (let place = 0, carry = 0n; place < width || carry; place++) {
      const total = carry + sum(rows.map((row, i) => question.multipliers[i] * (row[place] ?? 0n)));
      const before = carry;
      carry = question.carryOf(total);
      carries.push(carry);
      digits.push(total - carry * question.base);
      if (place >= width && carry === before) break;
    }
    if (digits.length > MOST_COLUMNS) return null;
    return { rows, carries, digits, isEndless: carries.at(-1) !== 0n };
  }

  // The rows of a table, in which a carry stands above the column that it goes into.
  function workedRows(question, n) {
    const worked = workedSum(question, n);
    if (!worked) return [];
    const { rows, carries, digits, isEndless } = worked;
    function row(heading, cells, goesOn = false) {
      const texts = [goesOn ? "…" : "", ...digits.map((_, place) => cells[place] ?? "").reverse()];
      const data = texts.map((text) => element("td", {}, typeset(text)));
      return element("tr", {}, element("th", { scope: "row" }, typeset(heading)), ...data);
    }
    const addends = question.multipliers.flatMap((times, i) => {
      const sign = { 1: "+", 2: "+", "-1": "-" }[times] ?? `${times > 0n ? "+" : ""}${times} ×`;
      return (times === 2n ? [sign, sign] : [sign]).map((each) => row(each, { 0: 0n, ...rows[i] }));
    });
    const comingIn = ["", ...carries.map((carry) => carry || "")];
    const result = digits.slice(0, Math.max(1, digits.findLastIndex(Boolean) + 1));
    return [row("carries", comingIn, isEndless), ...addends, row("=", result, isEndless)];
  }

  cascadefree.questions.workedRows = workedRows;
}
