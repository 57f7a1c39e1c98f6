// The search language. db/search/query.py reads the same; tests/search_cases.toml is run on both.
"use strict";

{
  const { patterns, normalForm, rewritten } = cascadefree;
  const MAX_QUERY_CHARACTERS = 100_000;
  const MAX_CONDITIONS = 100;
  const ENDING = /(?<=...)(ications?|itions?|(?<=ct)ions?|ying|ing|ies|ed|s|y|e)$/u;

  class QueryError extends Error {}

  function fail(message) {
    throw new QueryError(message);
  }

  const quoted = (text) => `'${text.length <= 40 ? text : `${text.slice(0, 39)}…`}'`;

  function stems(text) {
    const words =
      normalForm(text)
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu) ?? [];
    return ` ${words.map((word) => word.replace(ENDING, "")).join(" ")} `;
  }

  function integer(text) {
    if (!/^-?[0-9]+$/.test(text)) fail(`${quoted(text)} is not a whole number`);
    return String(BigInt(text));
  }

  function run(text) {
    const items = text.split(",");
    if (items.includes(""))
      fail(`a term is missing in ${quoted(text)}; write _ for an unknown one`);
    const terms = items.map((item) => (item === "_" || item === "__" ? item : integer(item)));
    while (terms.at(-1)?.startsWith("_")) terms.pop();
    if (!terms.length) fail(`${quoted(text)} needs at least one number`);
    return terms;
  }

  const signature = (text) =>
    text
      .split(",")
      .map(integer)
      .join()
      .replace(/(,0)+$/, "");

  function bounds(text, number) {
    const [, first, dots, second] = text.match(`^(${number})?(\\.\\.)?(${number})?$`) ?? [];
    if (!(first || second) || (second && !dots)) {
      fail(`${quoted(text)} is not a number or a range such as 2..10`);
    }
    const [low, high] = [Number(first ?? 0), Number(dots ? (second ?? Infinity) : first)];
    if (low > high) fail(`the range ${quoted(text)} is empty`);
    return [low, high];
  }

  // Up to 15 digits, a double holds each bound exactly.
  const wholeRanges = (text) => text.split(",").map((piece) => bounds(piece, "[0-9]{1,15}"));

  function growth(text) {
    const range = bounds(text, "[0-9]{1,15}(?:\\.[0-9]{1,14})?");
    if (text.includes("..") || !text.includes(".")) return [range];
    // 2.618 stands for whatever rounds to it or begins with it.
    const [digits, places] = [BigInt(text.replace(".", "")), text.split(".")[1].length];
    return [[Number(`${digits * 10n - 5n}e-${places + 1}`), Number(`${digits + 1n}e-${places}`)]];
  }

  function forbidden(text) {
    if (text === "top") return text;
    if (!/^[0-9]{1,9}([.,][0-9]{1,9})*$/.test(text)) {
      fail(`${quoted(text)} is not top or a set of carries such as 2.3`);
    }
    return [...new Set(text.split(/[.,]/).map(Number))].sort((a, b) => a - b).join();
  }

  function choice(...choices) {
    return (text) =>
      choices.includes(text) ? text : fail(`${quoted(text)} is not one of ${choices.join(", ")}`);
  }

  function family(text) {
    if (/^[a-z]+$/.test(text)) return text;
    fail(`${quoted(text)} is not a family such as add, gpk, mul or question`);
  }

  function id(text) {
    if (/^a[0-9]{1,7}$/.test(text)) return `A${text.slice(1).padStart(6, "0")}`;
    if (/^((cf|cn|sh|ch|machine|question)-[a-z0-9]+|[a-z]+-[a-z]?[0-9][a-z0-9.-]*)$/.test(text))
      return text;
    fail(`${quoted(text)} is not a label, an id or an A-number`);
  }

  const STATUSES = ["geometric", "chebyshev", "mixed", "none"];
  const FIELDS = new Map([
    ...Object.entries({ seq: run, id, signature, family }),
    ...["k", "n", "gen", "prop", "kill", "bound", "order", "dimension"].map((name) => [
      name,
      wholeRanges,
    ]),
    ["forbidden", forbidden],
    ["chebyshev", choice(...STATUSES)],
    ["irreducible", choice("yes", "no")],
    ["oeis", choice("yes", "no")],
    ["growth", growth],
  ]);

  function tokens(text) {
    const parts = normalForm(text).replace(/[“”]/g, '"').toLowerCase().split('"');
    if (parts.length % 2 === 0) fail("a quotation mark is not closed");
    const tidied = parts.map((part, index) =>
      // A quoted list of terms is still a list of terms.
      index % 2 && /\p{L}/u.test(part)
        ? `"${part.replaceAll("|", " ")}"`
        : rewritten(part, patterns.TIDYING),
    );
    return (tidied.join("").match(/(?:"[^"]*"|\S)+/g) ?? [])
      .map((token) =>
        token
          .replace(/,+$/, "")
          .replace(/^[,.]+/, "")
          .replace(/(?<!\.)\.$/, ""),
      )
      .filter(Boolean);
  }

  function attempt(field, text) {
    try {
      return { field, value: FIELDS.get(field)(text) };
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      return { problem: error.message };
    }
  }

  function positive(text, earlier) {
    if (!text) fail("| and - need something to apply to");
    const [, field, value] = text.match(/^([a-z]+):(.*)$/) ?? [];
    if (field) {
      const known = [...FIELDS.keys()].join(", ");
      if (!FIELDS.has(field)) fail(`${quoted(field)} is not a field; the fields are ${known}`);
      const result = attempt(field, value);
      return result.field ? result : fail(`${field}: ${result.problem}`);
    }
    // In k:4|5 the field carries over.
    const inherited = FIELDS.has(earlier?.field) && attempt(earlier.field, text);
    if (inherited.field) return inherited;
    if (/^[0-9_]/.test(text) && !/^[0-9]+-[a-z]+$/.test(text))
      return { field: "seq", value: run(text) };
    const named = attempt("id", text);
    if (named.field) return named;
    if (!stems(text).trim()) fail(`${quoted(text)} is neither terms nor words`);
    return { field: "words", value: stems(text) };
  }

  function requireShort(text) {
    if (text.length > MAX_QUERY_CHARACTERS) fail("the query is longer than 100,000 characters");
  }

  // A list of groups that must all hold; a group holds if one of its conditions does.
  function parseQuery(text) {
    const query = tokens(text).map((token) => {
      const group = [];
      for (const piece of token.split("|")) {
        const bare = piece.replace(/^-/, "").replace(/^,+|,+$/g, "");
        group.push({ ...positive(bare, group.at(-1)), negated: piece.startsWith("-") });
      }
      return group;
    });
    if (!query.length) fail("the query is empty; try 1,3,8,21 or k:4 n:2");
    if (query.flat().length > MAX_CONDITIONS) {
      fail(`the query has more than ${MAX_CONDITIONS} parts; join terms by commas`);
    }
    return query;
  }

  Object.assign(cascadefree, { parseQuery, requireShort, stems, QueryError, fail, quoted });
}
