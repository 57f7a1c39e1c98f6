// From a text that was refused, the question that it evidently meant. The table is Python's.
"use strict";

{
  const { rewritten } = cascadefree;
  const { InputError, tidied } = cascadefree.questions;
  const table = cascadefree.patterns.REPAIRS;

  const all = (pattern, text) => [...text.matchAll(pattern)];
  const first = (pattern, text) => all(pattern, text)[0];

  // Names that stand alone share the next clause: `x and y < 9` is two conditions.
  function clausesOf(text) {
    const [clauses, names] = [[], []];
    const pieces = text.split(table.SEPARATOR).map((piece) => piece.trim());
    for (const clause of pieces.filter(Boolean)) {
      const name = first(table.NAME, clause)?.[0];
      if (name === clause) names.push(clause);
      else if (name && names.length) {
        const lower = first(table.LOWER_BOUND, clauses.at(-1) ?? "");
        if (lower) {
          clauses.pop();
          names.unshift(lower[2]);
        }
        const [before, after] = [lower?.[1] ?? "", clause.slice(name.length)];
        clauses.push(...[...names.splice(0), name].map((each) => before + each + after));
      } else clauses.push(clause);
    }
    return [...clauses, ...names];
  }

  // A choice of values is a range, without those between them that were not named.
  function asRange(clause) {
    const choice = first(table.CHOICE, clause);
    if (!choice) return clause;
    const values = all(table.VALUE, choice[2] ?? choice[3]).map((found) => Number(found[1]));
    const [side, least, most] = [choice[1], Math.min(...values), Math.max(...values)];
    if (most - least > table.WIDEST_CHOICE) return clause;
    const between = Array.from({ length: most - least }, (_, i) => least + i);
    const gaps = between.filter((value) => !values.includes(value));
    return [`${least} <= ${side} <= ${most}`, ...gaps.map((gap) => `${side} != ${gap}`)].join(", ");
  }

  function respelt(typed, sum, base, isFromZero) {
    let clause = rewritten(typed, table.CLAUSES);
    for (const [ofSum, rows] of table.LAST_CARRY)
      if (isFromZero && first(ofSum, sum)) clause = rewritten(clause, rows);
    const power = base.includes("^") ? `(${base})^L` : `${base}^L`;
    return asRange(clause).replaceAll("@sum", sum).replaceAll("@power", power);
  }

  function operandsOf(text, read) {
    try {
      return read(text).operands;
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  }

  function repairOf(typed, read) {
    if (typed.length > table.LONGEST_TEXT || first(table.FOREIGN, tidied(typed))) return null;
    const text = rewritten(tidied(typed), table.SPELLINGS);
    const bases = new Set(all(table.BASE, text).map((found) => found[1]));
    const digits = all(table.DIGITS, text);
    const parts = first(table.SUM, text.replace(table.BASE, ",").replace(table.DIGITS, ","));
    if (!parts || bases.size > 1 || digits.length > 1) return null;
    const [base = table.USUAL_BASE] = bases;
    const [sum, isFromZero] = [parts[2].trim(), digits.every((found) => found[1] === "0")];

    const [conditions, lengths, soLong] = [[], new Set(), new Set()];
    for (const clause of clausesOf(parts[3]).map((each) => respelt(each, sum, base, isFromZero))) {
      const length = first(table.LENGTH, clause);
      if (length) lengths.add(Number(length[1]));
      else if (clause) conditions.push(clause);
      if (length?.[2]) soLong.add(length[2]);
    }

    let repaired = `${parts[1] ?? ""}${sum} in base ${base}`;
    for (const [, lowest, highest] of digits) repaired += ` digits ${lowest}..${highest}`;
    if (conditions.length) repaired += ` where ${conditions.join(", ")}`;
    const operands = operandsOf(repaired, read);
    if (!operands || lengths.size > 1) return null;
    // One length serves all operands, so it cannot be given for some of them.
    if (soLong.size && `${[...soLong].sort()}` !== `${[...operands].sort()}`) return null;
    const [length = null] = lengths;
    return { text: repaired, length };
  }

  // The parser's error, which now leads on. A page shows its `opening`, and the rest as a link.
  cascadefree.questions.leadingOn = ({ message }, text, read) => {
    const repair = repairOf(text, read);
    if (!repair) return new InputError(message + table.EXAMPLE);
    const withLength = repair.length === null ? "" : ` with length ${repair.length}`;
    const [opening, offer] = [message + table.LEAD, `"${repair.text}"${withLength}`];
    return Object.assign(new InputError(opening + offer), { repair, opening, offer });
  };
}
