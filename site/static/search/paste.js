// The terms of a one-line paste. pipeline/readers/terms/ is the full reader. This one takes only
// lines of which it knows every character, so it may refuse more, but never reads other terms.
// tests/readers/test_one_line_pastes.py holds it to that.
"use strict";

{
  const { quoted, QueryError, normalForm, rewritten, MARK_POWERS } = cascadefree;
  const LEAST_ITEMS = 3;

  class UnreadListError extends QueryError {}

  const MARKS = [
    // The normal form would turn a space that groups digits into one that parts terms.
    [/(?<=[0-9])[\u00a0\u2009\u202f](?=[0-9]{3})/g, "'"],
    MARK_POWERS,
    [/[₀-₉]+/g, "_$&"],
  ];
  const SPELLINGS = [
    [/\\[lc]?dots\b/g, "..."],
    [/\\([{}])/g, "$1"],
    [/[$`]|(?<=,)\\[ ,;]/g, " "],
    // Among words, a tab would make cells.
    [/^[-0-9]+(?:\t[-0-9]+)+$/g, (row) => row.replaceAll("\t", " ")],
    [/ +/g, " "],
    [/ (?=[,.]( |$))/g, ""],
    [/^ ?(["'])([^"']*)\1 ?$/g, "$2"],
  ];

  // What may stand before the terms, in this order.
  const RESULT_NUMBER = /Out ?\[[0-9]+\] ?[:=] ?|%[0-9]+ = ?|\(%o[0-9]+\) ?|\[1\] (?=-?[0-9])|=> /y;
  const PROMPT = />>> |sage: /y;
  const PARAMETER = /[A-Za-z]+ ?= ?[0-9]+(?=:? [[{]|: |, [A-Za-z]+ ?= ?[0-9]+[:,])[:,]? /y;
  const WORDS = /(?:(?![A-Za-z]_?[0-9]+ =)[A-Za-z]\w*,? ){0,30}/y;
  const NAME = /(?![A-Za-z]_?[0-9]+ ?=)(?:[A-Za-z]\w*(?:\([A-Za-z]\))? ?)?(?::=|=|: |<- ) ?/y;
  const VERB =
    /(?<=\b(?:are|is|be|begins|starts|gives|get|got|found|terms|sequence|with|A[0-9]{6}) )/iy;
  const HOLDER =
    /(?:[a-z]+\.)?(?:array|tensor|list|tuple|vector|deque|seq|c)(?=[([])|(?:BigInt|vec!)(?=\[)/iy;
  const OPENING = /[([{] ?/y;
  const DOTS_BEFORE = /\.{3}, ?/y;

  // What may stand after them.
  const DOTS_AFTER = /,? ?\.{3}|, \?|,(?= ?(?:[)\]}]|$))/y;
  const CLOSING = / ?[)\]}]/y;
  const OPTION =
    /, (?:dtype=(?:object|(?:np\.)?u?int[0-9]*|float64)|shape=\([0-9]+,\)|maxlen=[0-9]+)/y;
  const REMARK = /,? (?:which|is|for|in|as|and so on|etc)\b[A-Za-z ]*| \(list;[a-z; ]*\)| # .*/y;
  const END = /\.?$|(?<=[)\]}])[;~]$|(?<=^(?:[Ww]hat|[Ww]hich) [^?]*) ?\?$/y;

  const WHOLE = "-?(?:[1-9][0-9]{0,2}(?:_[0-9]{3})+|[1-9][0-9]*|0)";
  const INDEX = "(?<index>0|[1-9][0-9]{0,8})";
  const TERM = `(?<term>${WHOLE})`;
  const SEPARATORS = [", ", ",", "; ", ";", " "];
  // All items of a list have one of these forms.
  const ITEMS = [
    String.raw`[A-Za-z]\(${INDEX}\) ?= ?${TERM}`,
    String.raw`[A-Za-z]\[${INDEX}\] ?= ?${TERM}`,
    String.raw`[A-Za-z]_\{${INDEX}\} ?= ?${TERM}`,
    `[A-Za-z]_${INDEX} ?= ?${TERM}`,
    `${INDEX}(?:: ?| ?[-=]> ?)${TERM}`,
    String.raw`\(${INDEX}, ?${TERM}\)`,
    String.raw`\[${INDEX}, ?${TERM}\]`,
    String.raw`\{${INDEX}, ?${TERM}\}`,
    String.raw`(?:np\.u?int(?:32|64)|mpz|Integer|BigInt)\(${TERM}\)`,
    `'${TERM}'`,
    `"${TERM}"`,
    // A longer float may have been rounded.
    String.raw`(?<term>-?(?:[1-9][0-9]{0,14}|0))\.0{0,2}(?!\w|\.[0-9])`,
    String.raw`${TERM}(?:LL?|n)?(?![\w/^*]|\.[0-9])`,
  ].map((form) => new RegExp(form, "y"));

  const MONOMIAL = /^([-+]?)([0-9]*)(?:(?:(?<=[0-9])\*)?([a-z])(?:\^([0-9]{1,3}))?)?$/i;
  const SERIES_END = /\+(?:O(?:\([a-z]\^([0-9]{1,3})\)|\[[a-z]\]\^([0-9]{1,3}))|\.{3})$/;

  class Cursor {
    constructor(text, place = 0) {
      Object.assign(this, { text, place });
    }

    copy() {
      return new Cursor(this.text, this.place);
    }

    // Moves past a sticky pattern, if it stands here, and gives its match.
    take(pattern) {
      pattern.lastIndex = this.place;
      const match = pattern.exec(this.text);
      if (match) this.place += match[0].length;
      return match;
    }

    get rest() {
      return this.text.slice(this.place);
    }
  }

  function refuse(reason) {
    throw new UnreadListError(`${reason}; \`cascadefree identify\` reads more forms of lists`);
  }

  const plain = (typed) => rewritten(normalForm(typed, ...MARKS), SPELLINGS).replace(/^ | $/g, "");

  function skipIntroduction(cursor) {
    cursor.take(RESULT_NUMBER) ?? cursor.take(PROMPT);
    while (cursor.take(PARAMETER));
    const beforeWords = cursor.place;
    cursor.take(WORDS);
    // Any other word could own the first number, as in "base 2, 1, 8", or work on it.
    const leadsOn = cursor.take(NAME) ?? cursor.take(VERB);
    if (!leadsOn) cursor.place = beforeWords;
  }

  function seriesTerms(text) {
    const whole = text.replaceAll(" ", "").replaceAll("**", "^");
    const end = whole.match(SERIES_END);
    const body = whole.slice(0, end?.index);
    if (new Set(body.match(/[a-z]/gi)).size !== 1) return;
    const coefficients = new Map();
    for (const piece of body.split(/(?=[-+])/)) {
      const [, sign, size, letter, exponent = "1"] = piece.match(MONOMIAL) ?? [];
      const power = letter ? Number(exponent) : 0;
      if (!(size || letter) || coefficients.has(power)) return;
      coefficients.set(power, String(BigInt(sign + (size || "1"))));
    }
    if (coefficients.size < LEAST_ITEMS) return;
    const pair = text.match(/(?<![0-9])([0-9]+) ([0-9]+)/);
    if (pair) refuse(`no sign stands between ${quoted(pair[1])} and ${quoted(pair[2])}`);
    const highest = Math.max(...coefficients.keys());
    const order = Number(end?.[1] ?? end?.[2] ?? highest);
    if (end?.[0][1] === "O" && !body.includes(end[0][3]))
      refuse(`${quoted(end[0].slice(1))} is in another letter than the series`);
    if (highest > order) refuse(`the power ${highest} lies beyond ${quoted(end[0].slice(1))}`);
    const length = Math.max(highest + 1, order);
    return Array.from({ length }, (_, power) => coefficients.get(power) ?? "0");
  }

  function refuseOtherKind(text) {
    const { patterns, tidied, wholeMatch } = cascadefree;
    const words = tidied(text).match(/[a-z]+/g);
    const kind = words?.find((word) => wholeMatch(patterns.OTHER_KIND, word));
    if (kind)
      throw new UnreadListError(`${quoted(kind)}: only ordinary generating functions are read`);
  }

  const shapeOf = (item) => item.replace(/[-0-9_ ]/g, "");

  // The items of one form that follow one another, with one kind of separator but for a last "and".
  function itemsAt(start, form, separator) {
    const [cursor, items] = [start.copy(), []];
    const [plainly, lastly] = [new RegExp(separator, "y"), /,? and /y];
    let [match, isLast] = [cursor.take(form), false];
    let end = start.place;
    const shape = match && shapeOf(match[0]);
    while (match && shapeOf(match[0]) === shape) {
      items.push(match.groups);
      end = cursor.place;
      if (isLast) break;
      isLast = separator === ", " && Boolean(cursor.take(lastly));
      match = (isLast || cursor.take(plainly)) && cursor.take(form);
    }
    return { items, end };
  }

  // The longest list that starts here or within some brackets, and how many are open around it.
  function longestList(cursor) {
    let longest = { items: [], end: cursor.place, depth: 0 };
    cursor.take(HOLDER);
    for (let depth = 0; depth <= 3; depth++) {
      cursor.take(DOTS_BEFORE);
      for (const form of ITEMS) {
        for (const separator of SEPARATORS) {
          const list = itemsAt(cursor, form, separator);
          if (list.items.length > longest.items.length) longest = { ...list, depth };
        }
      }
      if (!cursor.take(OPENING)) break;
    }
    return longest;
  }

  function requireEnd(cursor, depth, hasIndices) {
    cursor.take(DOTS_AFTER);
    for (let open = depth; open > 0 && cursor.take(CLOSING); open--) {
      while (open > 1 && cursor.take(OPTION));
    }
    if (!hasIndices) cursor.take(REMARK);
    if (cursor.take(END)) return;
    // Show 2^9 whole, and not from its sign on.
    const isInsideValue = /^[^ ,;]/.test(cursor.rest);
    while (isInsideValue && /[0-9]/.test(cursor.text[cursor.place - 1] ?? "")) cursor.place--;
    refuse(`${quoted(cursor.rest.replace(/^[ ,;]+/, ""))} is left over beside the terms`);
  }

  function requireConsecutive(indices) {
    const place = indices.findIndex((index, i) => index !== indices[0] + i);
    if (place > 0)
      refuse(`the index goes from ${indices[place - 1]} to ${indices[place]}, but must rise by 1`);
  }

  // Gives the terms as decimal text, or throws an UnreadListError.
  function readPaste(typed) {
    const cursor = new Cursor(plain(typed));
    if (/[^ -~]/.test(cursor.text)) refuse("only a single line of plain characters is read here");
    skipIntroduction(cursor);
    const series = seriesTerms(cursor.rest);
    // A label that is not read, such as "E.g.f. =", must not hide the cause.
    if (series || seriesTerms(cursor.text.split(/[=:]/).at(-1))) refuseOtherKind(typed);
    if (series) return series;
    const { items, end, depth } = longestList(cursor.copy());
    if (items.length < LEAST_ITEMS) refuse(`${quoted(cursor.rest)} is no plain list of terms`);
    cursor.place = end;
    const hasIndices = "index" in items[0];
    requireEnd(cursor, depth, hasIndices);
    if (hasIndices) requireConsecutive(items.map(({ index }) => Number(index)));
    return items.map(({ term }) => String(BigInt(term.replaceAll("_", ""))));
  }

  Object.assign(cascadefree, { readPaste, UnreadListError });
}
