// The patterns of patterns.js are global, for replacing. These use them as Python's search and
// fullmatch do.
"use strict";

{
  const firstMatch = (pattern, text) => text.matchAll(pattern).next().value;
  const wholeMatch = (pattern, text) =>
    text.match(new RegExp(`^(?:${pattern.source})$`, pattern.flags.replace("g", "")));

  Object.assign(cascadefree, { firstMatch, wholeMatch });
}
