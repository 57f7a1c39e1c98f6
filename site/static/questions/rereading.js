// The other ordinary readings of a question's text. Each rule rewrites the text to say one.
// A reading has a `kind` of note, the `words` that fill it, and the `parts` that it offers.
"use strict";

{
  const { abs } = cascadefree.exact;
  const { Tokens, RELATIONS, plainly, swapped, comparisonText, readNumber } = cascadefree.questions;
  const { sums, linear } = cascadefree.questions;
  const { ONE, wholeOf } = linear;
  const PATTERNS = cascadefree.patterns.NOTE_PATTERNS;
  const [MOST_LISTED, MOST_ZEROS] = [12n, 9];

  const search = (pattern, text) => text.matchAll(pattern).next().value;
  const letters = (text) => text.match(PATTERNS.letter) ?? [];
  const trimmed = (texts) => texts.map((text) => (text ?? "").trim());
  const reading = (kind, words, parts) => ({ kind, words, parts });
  const setText = (carries) => `{${carries.join(", ")}}`;

  function textOf({ total, sum, base, digits, conditions }) {
    const where = conditions.length ? `where ${conditions.join(", ")}` : "";
    return [total, sum, base, digits, where].filter(Boolean).join(" ");
  }

  function partsOf(text) {
    const [, total, sum, base, digits, where] = trimmed(search(PATTERNS.parts, plainly(text)));
    const pieces = where ? trimmed(where.split(PATTERNS.separator)) : [];
    const conditions = pieces.filter((_, i) => i % 2 === 0);
    const commas = pieces.filter((_, i) => i % 2).map((separator) => separator === ",");
    return { total, sum, base, digits, conditions, commas };
  }

  // The terms of a sum as they were typed, with no bracket round the whole.
  function addends(sum) {
    const pieces = [{ signs: "", text: "" }];
    let depth = 0;
    for (const character of sum) {
      const endsATerm = !depth && /[^-+*^ ] ?$/.test(pieces.at(-1).text.slice(-2));
      if ("+-".includes(character) && endsATerm) pieces.push({ signs: "", text: "" });
      const piece = pieces.at(-1);
      piece["+- ".includes(character) && !piece.text ? "signs" : "text"] += character;
      depth += (character === "(") - (character === ")");
    }
    const terms = sums.readTerms(new Tokens(sum, "the sum"));
    if (terms.length === 1 && terms[0].inside.length && sum.startsWith("(")) {
      return addends(sum.slice(1, -1).trim());
    }
    return pieces.map(({ signs, text }, i) => ({
      ...terms[i],
      signs: signs.trim(),
      text: text.trim(),
    }));
  }

  const isNumber = (addend) => addend && !addend.inside.length && !letters(addend.text).length;
  const joined = ([first, ...rest]) =>
    first.signs + first.text + rest.map(({ signs, text }) => ` ${signs} ${text}`).join("");
  const asOne = ([first, ...rest]) => ({
    ...first,
    text: `(${joined([{ ...first, signs: "" }, ...rest])})`,
  });

  function repeats({ text, inside }, sum) {
    const times = (name, within) => letters(within).filter((each) => each === name).length;
    return !inside.length && letters(text).some((name) => times(name, sum) > times(name, text));
  }

  // x + x + 1 may be x + (x + 1).
  function groups(parts) {
    const [rest, done, named] = [addends(parts.sum), [], []];
    while (rest.length) {
      let addend = rest.shift();
      if (isNumber(rest[0]) && addend.sign > 0n && repeats(addend, parts.sum)) {
        addend = asOne([addend, rest.shift()]);
        named.push(addend.text.slice(1, -1));
      }
      done.push(addend);
    }
    return named.length && reading("group", [named[0]], { ...parts, sum: joined(done) });
  }

  // x + 25 and x + 2x may be x + (25) and x + (2x).
  function brackets(parts, { highestDigit, operands, addsN }) {
    const [rest, done, found] = [addends(parts.sum), [], []];
    while (rest.length) {
      const run = [rest.shift()];
      const { text, sign, value, inside } = run[0];
      const isLong = highestDigit > 0n && abs(wholeOf(value, ONE)) > highestDigit;
      const isMultiple = [...value.keys()].some((x) => x !== ONE && abs(wholeOf(value, x)) > 1n);
      if (!inside.length && isLong && operands.length && !addsN) {
        // 2^8 - 1 is one number.
        if (text.includes("^") && sign > 0n && isNumber(rest[0])) run.push(rest.shift());
      } else if (!(isMultiple && repeats(run[0], parts.sum))) {
        done.push(...run);
        continue;
      }
      done.push(asOne(run));
      found.push([isNumber(run[0]) ? "constant" : "repeated", [done.at(-1).text.slice(1, -1)]]);
    }
    return found.length && reading(...found[0], { ...parts, sum: joined(done) });
  }

  // 12 * 34 may be a multiplication with carries.
  function products(parts) {
    const factors = search(PATTERNS.product, parts.sum)?.slice(1);
    if (!factors) return null;
    const [times, number] = factors.sort((a, b) => Number(BigInt(a) - BigInt(b)));
    const conditions = [`x = ${number}`, ...parts.conditions];
    return reading("product", [parts.sum, times], { ...parts, sum: `${times}*x`, conditions });
  }

  // Counts of carries are left alone.
  function withNumbers(parts, pattern, number) {
    const rewrite = (text) => text.replace(pattern, number);
    const conditions = parts.conditions.map((c) => (c.match(PATTERNS.statistic) ? c : rewrite(c)));
    return { ...parts, sum: rewrite(parts.sum), conditions };
  }

  // 1e3 and 0x10, unless e3 or x10 also stands by itself.
  function literals(parts, question) {
    const [honest, found] = [letters(textOf(parts).replace(PATTERNS.literal, "")), []];
    const other = withNumbers(parts, PATTERNS.literal, (typed, factor, exponent) => {
      if (honest.includes(letters(typed)[0])) return typed;
      found.push(typed);
      if (!factor) return String(BigInt(typed));
      const zeros = Number(exponent);
      return factor + (zeros <= MOST_ZEROS ? "0".repeat(zeros) : `*10^${zeros}`);
    });
    if (!found.length) return null;
    const bracketed = letters(other.sum).length && brackets(other, question);
    return reading("literal", [found[0]], bracketed ? bracketed.parts : other);
  }

  // As a sum of powers, where the decimal digits could again be taken for those of the base.
  function inDecimal(digits, base) {
    const text = String([...digits].reduce((value, digit) => value * base + BigInt(digit), 0n));
    if (text.length === 1 || [...text].some((digit) => BigInt(digit) >= base)) return text;
    const powers = [...digits].map((digit, i) => `${digit}*${base}^${digits.length - 1 - i}`);
    return `(${powers.filter((power) => !power.startsWith("0")).join(" + ")})`;
  }

  // 1011 in base 2, and the numbers of a sum that has nothing else, may be in that base.
  function numerals(parts, { base, lowestDigit }) {
    if (base >= 10n || lowestDigit) return null;
    const found = [];
    const other = withNumbers(parts, PATTERNS.numeral, (digits) => {
      found.push(digits);
      return inDecimal(digits, base);
    });
    const likeBits = (digits) => base === 2n && digits.match(PATTERNS.like_bits);
    const named = letters(parts.sum).length ? found.find(likeBits) : found[0];
    const isSound = [...found.join("")].every((digit) => BigInt(digit) < base);
    return named && isSound && reading("numeral", [named, base], other);
  }

  // x > 0 y > 0 may be two conditions.
  function runOns(parts) {
    const split = (condition) => {
      const match = search(PATTERNS.run_on, condition);
      return match ? [match[1], ...split(match[2])] : [condition];
    };
    const found = parts.conditions.find((condition) => condition.match(PATTERNS.run_on));
    const conditions = parts.conditions.flatMap(split);
    return found && reading("run_on", [found], { ...parts, conditions });
  }

  // 1 <= a, b <= 4 may bound both from both sides.
  function lists(parts, { operands }) {
    const [conditions, found] = [[...parts.conditions], []];
    for (const [place, isComma] of parts.commas.entries()) {
      const pair = conditions.slice(place, place + 2);
      const [left, right] = pair.map((each) => trimmed(each.split(PATTERNS.relation)));
      if (!isComma || left.length !== 3 || right.length < 3) continue;
      const [[low, before, first], [second, after, ...high]] = [left, right];
      const isList =
        first !== second &&
        [first, second].every((name) => operands.includes(name)) &&
        ["<<", ">>"].includes(before[0] + after[0]) &&
        !letters(low).some((name) => operands.includes(name)) &&
        !letters(high.join(" ")).some((name) => name === first || name === second);
      if (!isList) continue;
      found.push([pair[0], first, pair[1], second]);
      const both = [first, second].map((name) => [low, before, name, after, ...high].join(" "));
      conditions.splice(place, 2, ...both);
    }
    return found.length && reading("list", found[0], { ...parts, conditions });
  }

  function asRange(condition) {
    const [, subject, low, high] = search(PATTERNS.dash, condition) ?? [];
    if (low && readNumber(low, "a bound") <= readNumber(high, "a bound")) {
      return `${low} <= ${subject} <= ${high}`;
    }
    const [set, first, last] = search(PATTERNS.dash_in_set, condition) ?? [];
    if (!(first < last)) return condition;
    return condition.replace(set, setText([..."0123456789".slice(first, Number(last) + 1)]));
  }

  // carries = 1-2 may be a range.
  function dashes(parts) {
    const conditions = parts.conditions.map(asRange);
    const found = parts.conditions.find((typed, i) => typed !== conditions[i]);
    return found && reading("dash", [found], { ...parts, conditions });
  }

  // Those that a column may leave, and the question allows; null if they are too many.
  function carriesOfSign(question, sign) {
    const total = question.extent(question.multipliers)[sign > 0n ? 1 : 0];
    const sizeAfter = (carry) => sign * question.carryOf(total + carry);
    let furthest = sizeAfter(question.carryIn) > 0n ? sizeAfter(question.carryIn) : 0n;
    while (sizeAfter(sign * furthest) > furthest) furthest = sizeAfter(sign * furthest);
    if (furthest > MOST_LISTED) return null;
    const carries = Array.from({ length: Number(furthest) }, (_, i) => sign * BigInt(i + 1));
    return (sign > 0n ? carries : carries.reverse()).filter((carry) =>
      question.carrySets.every((set) => set.carries.includes(carry) === set.isAllowed),
    );
  }

  // `carries` and `borrows` are one count, of every carry other than 0.
  function kinds(parts, question) {
    const texts = [parts.total, ...parts.conditions];
    const has = { carries: question.canCarry, borrows: question.canBorrow };
    const saying = ([total, ...conditions]) => ({ ...parts, total, conditions });
    const absences = texts.filter((text) => text.match(PATTERNS.none));
    // Whoever forbids each by its name means both.
    if (new Set(absences.map((text) => text.includes("borrow"))).size === 2) return null;
    for (const text of [...absences, ...texts]) {
      const none = absences.includes(text);
      if (!(none || /carries|borrows/.test(text))) continue;
      const isBorrow = text.includes("borrow");
      const [own, other, sign] = isBorrow
        ? ["borrows", "carries", -1n]
        : ["carries", "borrows", 1n];
      if (!has[other]) continue;
      // `carries` is the documented name of the count, and the only one with signed digits.
      if (!isBorrow && (question.lowestDigit || !(has[own] || text.startsWith("no")))) continue;
      if (!has[own]) {
        const absence = isBorrow ? "no carry" : "no borrow";
        const said = texts.map((t) => (absences.includes(t) ? absence : t.replaceAll(own, other)));
        return reading("other_kind", [own, text, other], saying(said));
      }
      const unwanted = carriesOfSign(question, -sign);
      if (unwanted?.length === 0) continue;
      const [kind, named] = none ? ["none", own] : ["count", other];
      const listed = none ? carriesOfSign(question, sign) : unwanted;
      if (!listed?.length) return reading(`${kind}_of_many`, [text, named], null);
      texts[none ? texts.indexOf(text) : texts.length] = `carry not in ${setText(listed)}`;
      return reading(`${kind}_of_both`, [text, named], saying(texts));
    }
    return null;
  }

  // The comparisons with a number of the sign that the digits lack, and who meets each.
  function* pastZero(question, sign) {
    const isNegative = (value) => value < 0n;
    for (const each of question.comparisons) {
      const turned = each.form.some(isNegative) ? swapped(each) : each;
      const rest = [turned.ofN, turned.ofPower.top, turned.constant].map((value) => sign * value);
      if (!turned.form.some(Boolean) || [...turned.form, ...rest].some(isNegative)) continue;
      const [atZero, beyond] = [0n, sign].map((value) => RELATIONS[turned.relation](value, 0n));
      // x > -1 is a way to say x >= 0.
      const isIdle = String(rest) === "0,0,1" && turned.relation === ">";
      const isCertain = rest[1] || rest[2] || !(atZero || beyond);
      if (!(isCertain || rest[0]) || isIdle || (sign < 0n && beyond)) continue;
      const who = `${beyond ? "every" : "no"} input${isCertain ? "" : " once n > 0"}`;
      yield [comparisonText(question, turned), who];
    }
  }

  // -8 <= a needs digits that write negative numbers.
  function signs(parts, question) {
    const { base, lowestDigit, highestDigit } = question;
    if (lowestDigit && highestDigit) return null;
    const sign = highestDigit ? 1n : -1n;
    const found = [...pastZero(question, sign)];
    if (!found.length) return null;
    // One that nothing meets says most.
    const named = found.find(([, who]) => who === "no input") ?? found[0];
    const lowest = base === 2n && sign < 0n ? 0n : -(base / 2n);
    const other = { ...parts, digits: `digits ${lowest}..${lowest + base - 1n}` };
    const words = [sign > 0n ? "negative" : "positive", ...named];
    return reading(base === 2n ? "sign_of_bits" : "sign", words, other);
  }

  // In this order: each reads the text as those before it have rewritten it.
  const RULES = [
    lists,
    runOns,
    numerals,
    literals,
    groups,
    brackets,
    products,
    dashes,
    kinds,
    signs,
  ];
  cascadefree.questions.rereading = { RULES, groups, brackets, partsOf, textOf };
}
