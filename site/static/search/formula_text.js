// A text's pieces. pipeline/readers/formulas/formula_text.py explains each step.
"use strict";

{
  const { fail, patterns, wholeMatch, normalForm, rewritten, MARK_POWERS } = cascadefree;
  const { MARK_INDICES, MAX_TOKENS, SIGNS, PUNCTUATION } = patterns;

  function tidied(typed) {
    const plain = normalForm(typed, MARK_POWERS, MARK_INDICES);
    return patterns.STAGES.reduce(rewritten, plain.toLowerCase().trim());
  }

  const listed = (text) => wholeMatch(patterns.LIST, text)?.[1].match(/-?[0-9]+/g);
  const trimmedSide = (text) => text.replace(/^[ =]+|[ =]+$/g, "");

  function closingBrackets(tokens) {
    const [closing, opened] = [new Map(), []];
    for (const [place, token] of tokens.entries()) {
      if (token === "(") opened.push(place);
      else if (token === ")" && opened.length) closing.set(opened.pop(), place);
    }
    return closing;
  }

  // Gives a list of { text, isWord, inCall }.
  function piecesOf(text, sequences) {
    const matches = [...text.matchAll(patterns.TOKEN)];
    if (matches.length > MAX_TOKENS) fail("the formula has more than 5,000 parts");
    const tokens = [...matches.map((match) => match[0]), ""];
    const closing = closingBrackets(tokens);
    const span = (first, last) =>
      text.slice(matches[first].index, matches[last].index + tokens[last].length);
    const isWord = (token) =>
      Boolean(wholeMatch(patterns.WORD, token)) && !sequences.includes(token);
    const isJoined = (first, last) =>
      SIGNS.includes(tokens[first - 1]) || SIGNS.includes(tokens[last + 1]);

    function isCollection(opening) {
      const divides = (token) => [...PUNCTUATION, "=", ">"].includes(token) || isWord(token);
      const last = closing.get(opening);
      return !listed(span(opening, last)) && tokens.slice(opening + 1, last).some(divides);
    }

    function isCallAt(place) {
      const [name, opening] = [tokens[place], place + 1];
      if (!closing.has(opening) || span(place, opening) !== `${name}(`) return false;
      if (!/^[a-z]$/.test(name)) return isWord(name);
      const inside = tokens.slice(opening, closing.get(opening));
      return inside.includes("/") && !inside.includes(name) && !sequences.includes(name);
    }

    function standsAlone(place) {
      const token = tokens[place];
      if ([...PUNCTUATION, "\n"].includes(token)) return true;
      const joined =
        SIGNS.includes(tokens[place - 1]) || ["*", "/", "^"].includes(tokens[place + 1]);
      return (token === "..." || isWord(token)) && !joined;
    }

    const found = [];
    const wrappers = [{ end: matches.length, name: "", inCall: false }];
    let stretch = "";
    for (let place = 0; place <= matches.length; place++) {
      const token = tokens[place];
      const { end, name, inCall } = wrappers.at(-1);
      const isCall = isCallAt(place);
      const opening = isCall ? place + 1 : place;
      const last = closing.get(opening) ?? place;
      const opens = (isCall || (last > place && isCollection(opening))) && !isJoined(place, last);
      if (token === "," && name === "eq") {
        stretch += " =";
      } else if (opens || place === end || (!isCall && standsAlone(place))) {
        found.push({ text: trimmedSide(stretch), isWord: false, inCall });
        stretch = "";
        if (isCall || isWord(token)) found.push({ text: token, isWord: true, inCall: isCall });
        if (opens) wrappers.push({ end: last, name: token, inCall: inCall || isCall });
        else if (place === end) wrappers.pop();
        place = opening;
      } else {
        const space = text[matches[place].index - 1] === " " ? " " : "";
        stretch += space + span(place, last).replaceAll("\n", " ");
        place = last;
      }
    }
    return found.filter((piece) => piece.text);
  }

  Object.assign(cascadefree, { tidied, listed, piecesOf });
}
