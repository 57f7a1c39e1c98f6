// The text of a question as tokens, and errors that show their place.
"use strict";

{
  const { InputError, LIMITS, thousands } = cascadefree.questions;
  const MARK_EXPONENTS = [/[⁰¹²³⁴-⁹ᴸ⁺⁻]+/g, "^($&)"];
  const SYNONYMS = new Map([
    ["**", "^"],
    ["==", "="],
    ["≠", "!="],
    ["<>", "!="],
    ["≤", "<="],
    ["⩽", "<="],
    ["≥", ">="],
    ["⩾", ">="],
    ["...", ".."],
    ["∈", "in"],
  ]);
  const TOKEN = /[0-9]+(?:_[0-9]{3})*|[A-Za-z]+[0-9]*|\*\*|[=!<>]=|<>|\.\.\.?|[^ ]/gu;
  const LETTER = /^[A-Za-z][0-9]*$/;
  const UNPRINTABLE = /(?! )[\p{C}\p{Z}]/gu;
  const SHOWN_AROUND = 24;

  const tidied = (text) =>
    cascadefree
      .normalForm(text, MARK_EXPONENTS)
      .replace(/[·×⋅]/g, "*")
      .replace(/\p{White_Space}+/gu, " ")
      .replace(/^ | $/g, "");

  // Its text is empty at the end. Words are in lower case; single letters keep theirs.
  function token(written, start) {
    const isLetter = LETTER.test(written);
    const spelt = isLetter ? written : written.toLowerCase();
    return { text: SYNONYMS.get(spelt) ?? spelt, start, isLetter, isNumber: /^[0-9]/.test(spelt) };
  }

  // With its own spacing, and each token as the parser sees it.
  const plainly = (text) =>
    tidied(text.replaceAll("∈", " in ")).replace(TOKEN, (written) => token(written).text);

  // A cursor in a text; `subject` names the text in messages.
  class Tokens {
    constructor(text, subject) {
      if ([...text].length > LIMITS.characters) {
        const limit = thousands(LIMITS.characters);
        throw new InputError(`${subject} is longer than ${limit} characters`);
      }
      [this.text, this.subject] = [tidied(text), subject];
      const found = [...this.text.matchAll(TOKEN)].map((match) => token(match[0], match.index));
      this.rest = [token("", this.text.length), ...found.reverse()];
    }

    get next() {
      return this.rest.at(-1);
    }

    // What follows the bracket that opens at the next token.
    afterBracket() {
      let [place, depth] = [this.rest.length - 1, 0];
      do {
        const { text } = this.rest[place--];
        depth += (text === "(") - (text === ")");
      } while (depth && place);
      return this.rest[place];
    }

    take() {
      return this.next.text ? this.rest.pop() : this.next;
    }

    takeIf(...texts) {
      return texts.includes(this.next.text) ? this.take().text : null;
    }

    expect(text, expected = `'${text}'`) {
      if (this.next.text !== text) this.fail(`expected ${expected}`);
      this.take();
    }

    fail(problem, at = this.next) {
      const [before, after] = [[...this.text.slice(0, at.start)], [...this.text.slice(at.start)]];
      const dots = (side) => (side.length > SHOWN_AROUND ? "…" : "");
      const near = [...before.slice(-SHOWN_AROUND), "▸", ...after.slice(0, SHOWN_AROUND)];
      const shown = dots(before) + near.join("").replace(UNPRINTABLE, "?") + dots(after);
      throw new InputError(`in ${this.subject}, at "${shown}": ${problem}`);
    }
  }

  Object.assign(cascadefree.questions, { Tokens, plainly, tidied });
}
