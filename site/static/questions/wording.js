// A question in plain words.
"use strict";

{
  const { Question, isJustN, sumText, comparisonText, thousands } = cascadefree.questions;
  const SIGNS = { "!=": "≠", "<=": "≤", ">=": "≥", "-": "−" };
  const AMOUNTS = {
    "=": "exactly",
    "!=": "other than",
    "<": "less than",
    "<=": "at most",
    ">": "more than",
    ">=": "at least",
  };
  const LONGEST_NUMBER = 30;

  const typeset = (text) => String(text).replace(/[!<>]=|-/g, (plain) => SIGNS[plain]);
  const withAnd = (parts) =>
    parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts.join("");

  function abridged(number) {
    const digits = String(number);
    if (digits.length <= LONGEST_NUMBER) return digits;
    if (/^10*$/.test(digits)) return `10^${digits.length - 1}`;
    return `${digits.slice(0, 12)}…${digits.slice(-12)} (${thousands(digits.length)} digits)`;
  }

  // For one, and for many. `carries` counts every carry other than 0, and so borrows too.
  function namesOfCarries({ canCarry, canBorrow }) {
    if (!canBorrow) return ["carry", "carries"];
    return canCarry ? ["carry or borrow", "carries or borrows"] : ["borrow", "borrows"];
  }

  function boundInWords(question, { statistic, relation, value }) {
    const amount = `${AMOUNTS[relation]} ${typeset(value)}`;
    if (statistic !== "carries") {
      return `a longest ${statistic === "ripple" ? "ripple" : "PROP run"} of ${amount}`;
    }
    const [one, many] = namesOfCarries(question);
    const goingOut = question.carryIn ? " out of the columns" : "";
    if (relation === "=" && value === 0n) return `no ${one}${goingOut}`;
    return `${amount.replace("less", "fewer")} ${value === 1n ? one : many}${goingOut}`;
  }

  const setInWords = ({ isAllowed, carries }) =>
    `${isAllowed ? "every" : "no"} carry in {${typeset(carries.join(", "))}}`;

  function conditionsInWords(question) {
    const { carryIn } = question;
    const phrases = [
      ...(carryIn ? [`a carry of ${typeset(carryIn)} coming in`] : []),
      ...question.comparisons.map((each) => typeset(comparisonText(question, each))),
      ...question.bounds.map((bound) => boundInWords(question, bound)),
      ...question.carrySets.map(setInWords),
    ];
    if (question.noOverflow) phrases.push("no overflow");
    if (question.noLeadingZeros) phrases.push("no leading zeros");
    return phrases;
  }

  function kindOfSum({ form, written, carryIn }) {
    const multipliers = [
      ...form.filter((times) => times || !written.length),
      // 2n is spelt n + n.
      ...written.flatMap((each) => (isJustN(each) && each.times === 2n ? [1n, 1n] : each.times)),
    ];
    if (multipliers.includes(1n) && multipliers.every((times) => times * times === 1n)) {
      return multipliers.includes(-1n) ? "subtraction" : "addition";
    }
    return multipliers.length === 1 && !carryIn ? "multiplication" : "sum";
  }

  const theSum = (question) => typeset(sumText(new Question({ ...question, carryIn: 0n })));

  function theBase({ base, lowestDigit, highestDigit }) {
    const digits = lowestDigit ? typeset(` (digits ${lowestDigit} to ${highestDigit})`) : "";
    return `in base ${abridged(base)}${digits}`;
  }

  function withConditions(question, length, n) {
    const [conditions, given] = [conditionsInWords(question), []];
    const text = conditions.length ? ` with ${withAnd(conditions)}` : "";
    if (length !== null && !question.operands.length) given.push(`L = ${length}`);
    if (n !== null) given.push(`n = ${abridged(n)}`);
    return given.length ? `${text}, for ${withAnd(given)}` : text;
  }

  function inputsInWords(question, numbers) {
    const { operands, form, written } = question;
    const named = numbers.replace("numbers", `numbers ${withAnd(operands)}`);
    const sums = `${kindOfSum(question)}s ${theSum(question)}`;
    if (written.length) return `${sums}, for ${named},`;
    return String(form) === "1" ? named : `${sums} of ${numbers}`;
  }

  // Only digits of both signs write every number.
  function mayBeUnwritable({ lowestDigit, highestDigit }, { form, ofN, constant }) {
    if (lowestDigit && highestDigit) return false;
    const sign = highestDigit ? 1n : -1n;
    return [...form, sign * ofN, sign * constant].some((c) => c < 0n);
  }

  // What is easily overlooked.
  function remarks(question, hasDigits) {
    const { written, bounds, carrySets, isTotal } = question;
    let text = hasDigits && !question.noLeadingZeros ? "; leading zeros are allowed" : "";
    if (hasDigits && written.length && (bounds.length || carrySets.length || isTotal)) {
      text += "; carries past the operands' last digits count";
    }
    if (written.some((number) => mayBeUnwritable(question, number))) {
      text += "; a sum with a number that these digits cannot write is left out";
    }
    return text;
  }

  function boundedInWords(question) {
    const { operands, form, written } = question;
    const kind = String(form) === "1" && !written.length ? "number" : kindOfSum(question);
    const names = written.length ? ` ${withAnd(operands)}` : "";
    return (
      `${kind}s ${theSum(question)} ${theBase(question)}${withConditions(question, null, null)}: ` +
      `over numbers of any length, and then over L-digit numbers${names}${remarks(question, true)}`
    );
  }

  // What `count` answers: Python's `sentence`.
  function understood(question, length = null, n = null, isBounded = false) {
    const carries = namesOfCarries(question)[1].replace(" or ", " and ");
    const conditions = withConditions(question, length, n);
    if (question.operands.length) {
      const hasLength = length !== null || !question.hasN;
      const numbers = hasLength ? `${length ?? "L"}-digit numbers` : "numbers of any length";
      const subject = question.isTotal ? `Total number of ${carries} in all` : "Number of";
      if (isBounded) return `${subject} ${boundedInWords(question)}.`;
      const inputs = `${inputsInWords(question, numbers)} ${theBase(question)}`;
      return `${subject} ${inputs}${conditions}${remarks(question, hasLength)}.`;
    }
    const sum = `${kindOfSum(question)} ${theSum(question)} ${theBase(question)}`;
    const [isChosen, end] = [conditionsInWords(question).length, `${remarks(question, false)}.`];
    if (question.isTotal) {
      return `Number of ${carries} in the ${sum}${isChosen ? ", if it is one" : ""}${conditions}${end}`;
    }
    if (isChosen) return `Whether the ${sum} is one${conditions}: 1 if so, and 0 if not${end}`;
    const advice = `To count its ${carries}, start with "${carries.split(" ")[0]} of".`;
    return `The ${sum}${conditions}: 1, as it has no condition to fail${end} ${advice}`;
  }

  Object.assign(cascadefree.questions, { understood, abridged, typeset, withAnd });
}
