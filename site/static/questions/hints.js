// Telling a question from other text, and what to ask for someone who wrote in words.
"use strict";

{
  const NUMBERS = { two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8 };
  const BASES = { binary: "2", ternary: "3", octal: "8", decimal: "10", hex: "16" };
  const VERB = /^(?:[a-z]{2,20} ){0,4}?(add|sum|subtract|borrow|doubl|tripl|multipl)[a-z]*\b(?!-)/;
  const MANY = new RegExp(
    `\\b(?:by )?(${Object.keys(NUMBERS).join("|")}|[2-9]|[1-5][0-9])\\b(?![ -]digit)`,
  );
  const BASE = /\bbase[ -]?([0-9]{1,80}(?:\^[0-9]{1,3})?)/;
  const TYPED_TERM = "\\(*(?:[0-9]*[a-z][0-9]?|[0-9]+)\\)*";
  const TYPED_SUM = new RegExp(` (${TYPED_TERM}(?:(?: ?\\+ ?| - )${TYPED_TERM})+)(?=$|[ ,])`);
  const CONDITIONS = / (?:[Ww]here|WHERE) ([ -~≤≥≠]{1,300})$/;
  const NO_CARRY = /\b(?:no|without) (?:carr[iy]|borrow)/;
  const BEFORE_THE_BASE = /^(.*?)\sin\s+base\b/is;
  const BEFORE_CONDITIONS = /^((?:[-+*() 0-9]|[a-z](?!\())*?) where /i;
  const TOTAL = /^\s*(?:carries|borrows)\s+of\s/i;

  // Whether a search is one: a sum, with no word or A-number in it, and then `in base`.
  // After a plain sum `where` will do, so that the parser can say that the base is missing.
  function startsLikeAQuestion(text) {
    const rest = text.replace(TOTAL, "");
    if (rest.slice(0, 200).match(cascadefree.patterns.MISSPELT_QUESTION)) return true;
    const head = (rest.match(BEFORE_THE_BASE) ?? rest.match(BEFORE_CONDITIONS))?.[1] ?? "";
    const isSum = /[A-Za-z]|[0-9)] ?[-+−] ?[(0-9]/.test(head);
    return isSum && !/[A-Za-z]{2}|[Aa][0-9]{6}|[:=,|"]/.test(head);
  }

  function operandNames(count) {
    if (count <= 4) return [..."xyzw".slice(0, count)];
    return Array.from({ length: count }, (_, i) => `x${i + 1}`);
  }

  function sumNamed(verb, words) {
    const many = words.replace(new RegExp(BASE, "g"), "").match(MANY)?.[1];
    const count = NUMBERS[many] ?? Number(many ?? (verb === "multipl" ? 3 : 2));
    const sums = { subtract: "x - y", borrow: "x - y", doubl: "2x", tripl: "3x" };
    return { ...sums, multipl: `${count}x` }[verb] ?? operandNames(count).join(" + ");
  }

  // For a text that names an operation in words, the question; a sum and conditions are kept.
  function questionMeantBy(text) {
    const line = text.trim().split(/\s+/).join(" ");
    const words = line.replace(CONDITIONS, "").slice(0, 200).toLowerCase();
    const verb = words.match(VERB)?.[1];
    if (!verb || (TOTAL.test(text) && startsLikeAQuestion(text))) return null;
    const named = BASES[Object.keys(BASES).find((name) => words.includes(name))];
    const base = words.match(BASE)?.[1] ?? named ?? "10";
    const typed = words.match(TYPED_SUM)?.[1];
    const sum = typed ?? sumNamed(verb, words);
    const conditions = [
      sum === "x - y" && !typed && "x >= y",
      NO_CARRY.test(words) && (sum.includes("-") ? "no borrow" : "no carry"),
      line.match(CONDITIONS)?.[1],
    ].filter(Boolean);
    return `${sum} in base ${base}${conditions.length ? " where " : ""}${conditions.join(", ")}`;
  }

  Object.assign(cascadefree.questions, { startsLikeAQuestion, operandNames, questionMeantBy });
}
