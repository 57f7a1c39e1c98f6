// A generating function, a recurrence or a signature. db/search/formulas.py explains each step.
"use strict";

{
  const { fail, quoted, patterns, parseQuotient } = cascadefree;
  const { times, trimmed, bitLength } = cascadefree.exact;
  const { MAX_ORDER, TERM } = patterns;

  // The shared patterns are global, for replacing; these use them as Python's search and fullmatch.
  const firstMatch = (pattern, text) => text.matchAll(pattern).next().value;
  const wholeMatch = (pattern, text) => text.match(`^(?:${pattern.source})$`);
  const rewritten = (text, rules) => rules.reduce((now, [old, by]) => now.replace(old, by), text);

  function numbers(listed) {
    const bare = listed.replaceAll(" ", "");
    if (!/^-?[0-9]{1,4000}(,-?[0-9]{1,4000})*$/.test(bare)) {
      fail(`${quoted(listed)} is not a list of whole numbers`);
    }
    return bare.split(",").map(BigInt);
  }

  function divided(number, divisor) {
    if (number % divisor) fail("the formula does not give whole numbers");
    if (bitLength(number) > patterns.MAX_TERM_BITS) {
      fail("the formula's terms grow too fast to be compared; give the first few");
    }
    return number / divisor;
  }

  function expansion(top, bottom) {
    if (bottom[0] === 0n) {
      if (top[0]) fail("the formula has a pole at 0, and so no power series");
      return expansion(top.slice(1), bottom.slice(1));
    }
    const order = Math.max(bottom.length - 1, top.length);
    const terms = [];
    for (let n = 0; n < order + Math.max(order + 1, patterns.DECIDING_TERMS); n++) {
      let rest = top[n] ?? 0n;
      for (let i = 1; i <= n && i < bottom.length; i++) rest -= bottom[i] * terms[n - i];
      terms.push(divided(rest, bottom[0]));
    }
    return { terms };
  }

  function fromStart(bottom, first, order) {
    if (first.length < order)
      fail(`a recurrence of order ${order} needs ${order} first terms, or none`);
    if (first.length > 2 * MAX_ORDER)
      fail(`the formula has more than ${2 * MAX_ORDER} first terms`);
    return expansion(trimmed(times(first, bottom).slice(0, first.length)), trimmed(bottom));
  }

  function firstTerms(clauses) {
    const given = new Map();
    for (const clause of clauses) {
      const match = wholeMatch(patterns.FIRST_TERMS, clause);
      if (!match && !wholeMatch(patterns.RANGE, clause)) {
        fail(`${quoted(clause)} is not a first term such as a(0) = 1`);
      }
      for (const index of match?.[1].match(/-?[0-9]+/g).map(Number) ?? []) {
        const [value] = numbers(match[2]);
        if ((given.get(index) ?? value) !== value) fail(`the term at ${index} is given twice`);
        given.set(index, value);
      }
    }
    const indices = [...given.keys()].sort((a, b) => a - b);
    if (indices.at(-1) - indices[0] >= given.size)
      fail("the first terms must have consecutive indices");
    return indices.map((index) => given.get(index));
  }

  function linearParts(equation) {
    const terms = [...equation.matchAll(TERM)];
    const shifts = terms.map((term) => Number((term[3] ?? "") + (term[4] ?? "0")));
    const [lift, latest] = [MAX_ORDER + 1, Math.max(...shifts)];
    if (latest - Math.min(...shifts) > MAX_ORDER)
      fail(`the recurrence has an order above ${MAX_ORDER}`);
    const [left, ...right] = equation
      .replace(TERM, () => `(#^${lift + latest - shifts.shift()})`)
      .split("=");
    const [top, bottom] = parseQuotient(`(${left})-(${right.join("=")})`, "#");
    const isOneSequence = new Set(terms.map((term) => term[1] + term[2])).size === 1;
    if (bottom.length > 1 || top.length > 2 * lift || !top[lift] || !isOneSequence) {
      fail("the recurrence is not linear in one sequence");
    }
    return [top.slice(lift), top[0]];
  }

  function recurrence(text) {
    const clauses = text
      .split(patterns.BETWEEN_CLAUSES)
      .map((part) => part.replace(/^[ .]+|[ .]+$/g, ""));
    const place = clauses.findIndex((clause) => firstMatch(TERM, clause));
    const [linear, constant] = linearParts(clauses[place]);
    const named = /^[a-z .]+:/.test(text) ? 1 : 0;
    const first = firstTerms(clauses.filter((_, i) => i >= named && i !== place));
    const order = linear.length - 1;
    if (constant && first.length && first.length >= order) {
      const rest = linear.slice(1).reduce((sum, c, i) => sum + c * first.at(-1 - i), constant);
      first.push(divided(-rest, linear[0]));
    }
    const bottom = constant ? times(linear, [1n, -1n]) : linear;
    if (first.length) return fromStart(bottom, first, order);
    const signature = bottom.slice(1).map((c) => divided(-c, bottom[0]));
    return { signature: signature.length ? signature : [0n] };
  }

  function generatingFunction(whole) {
    const last = whole.split(/[=:]/).at(-1).trim();
    const text = wholeMatch(patterns.EXPANSION, last)?.[1] ?? last;
    return expansion(...parseQuotient(text, /(?<![a-z])z/.test(text) ? "z" : "x"));
  }

  // Gives { terms }, { signature }, or nothing for a text that is not meant as a formula.
  function parseFormula(plain) {
    const text = rewritten(plain, patterns.SPELLINGS).replace(/^[ .;]+|[ .;]+$/g, "");
    const linear = firstMatch(patterns.LINEAR_RECURRENCE, text);
    if (linear) {
      const signature = numbers(linear[1]);
      return fromStart([1n, ...signature.map((c) => -c)], numbers(linear[2]), signature.length);
    }
    const listed = firstMatch(patterns.SIGNATURE, text);
    if (listed) return { signature: numbers(listed[1]) };
    if (text.includes("=") && text.match(TERM)?.length > 1) return recurrence(text);
    const isQuotient = /\/|frac|\^ ?\(?-/.test(text) && /(?<![a-z])[xz](?![a-z])/.test(text);
    return isQuotient ? generatingFunction(text) : undefined;
  }

  Object.assign(cascadefree, { parseFormula, firstMatch, wholeMatch, rewritten });
}
