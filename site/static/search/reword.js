// What people type or paste, put into the query language. pipeline/readers/rewording.py explains each step.
"use strict";

{
  const { patterns, parseFormula, readPaste, firstMatch, wholeMatch } = cascadefree;
  const { fail, polynomialAdvice, QueryError, UnreadKindError, UnreadListError } = cascadefree;
  const { normalForm, MARK_POWERS } = cascadefree;
  const isLabel = (text) => wholeMatch(patterns.LABEL, text);
  const plain = (text) => normalForm(text, MARK_POWERS).toLowerCase().trim().replace(/\s+/g, " ");

  function asStored(label) {
    const [head, carries] = label.replace(/(?<![0-9])0+(?=[0-9])/g, "").split("-f");
    const sorted = carries?.split(".").sort((a, b) => a - b);
    return sorted ? `${head}-f${sorted.join(".")}` : head;
  }

  function parameters(text) {
    const fields = {};
    for (const [, name, listed, bare] of text.matchAll(patterns.PARAMETER)) {
      if (!Object.hasOwn(patterns.FIELD_OF, name)) return null;
      const value = listed?.match(/[0-9]+/g).join() ?? bare;
      fields[patterns.FIELD_OF[name]] = name[0] === "f" ? value.replaceAll(",", ".") : value;
    }
    for (const word of text.replace(patterns.PARAMETER, " ").match(/[^\s,;()]+/g) ?? []) {
      if (/^(add|mul|gpk)/.test(word)) fields.family = word.slice(0, 3);
      else if (!["with", "and", "ripple"].includes(word)) return null;
    }
    return Object.keys(fields).some((name) => name !== "family") ? fields : null;
  }

  function labelOf({ family = "add", ...fields }) {
    const { k, n, forbidden, gen, prop, kill, bound } = fields;
    if (Object.values(fields).some((value) => value.includes(","))) return "";
    switch (Object.keys(fields).sort().join()) {
      case "forbidden,k,n":
        return `${family}-k${k}-n${n}-f${forbidden === "top" ? k - 1 : forbidden}`;
      case "gen,kill,prop":
        return `gpk-${gen}-${prop}-${kill}`;
      case "bound,gen,kill,prop":
        return `ripple-${gen}-${prop}-${kill}-m${bound}`;
      default:
        return "";
    }
  }

  function names(whole) {
    const text = whole.replace(patterns.OEIS_ADDRESS, "$1");
    const fields = parameters(text);
    const words = (fields ? [labelOf(fields)] : (text.match(/[^\s,;|'"[\]()]+/g) ?? []))
      .filter((word) => !["and", "or"].includes(word))
      .map((word) => word.replace(/^id:/, ""));
    if (!words.every((word) => wholeMatch(patterns.NAME, word) && /[0-9]/.test(word))) return [];
    return [...new Set(words.map((word) => (isLabel(word) ? asStored(word) : word)))];
  }

  // Gives no terms if the text is a query, or is nothing like a list.
  function pastedTerms(text) {
    if (firstMatch(patterns.QUERY_SYNTAX, plain(text))) return { terms: [] };
    try {
      const terms = readPaste(text);
      return { terms: terms.length >= patterns.LEAST_PASTED ? terms : [] };
    } catch (error) {
      if (!(error instanceof UnreadListError)) throw error;
      return { terms: [], refusal: firstMatch(patterns.SEEMS_A_LIST, plain(text)) && error };
    }
  }

  cascadefree.labelsIn = (text) => names(plain(text)).filter(isLabel);
  cascadefree.namesIn = (text) => names(plain(text));

  function formulaOrTerms(text) {
    const { terms, refusal } = pastedTerms(text);
    const notes = [];
    try {
      const formula = parseFormula(text);
      if (formula) {
        const query = formula.terms?.join() ?? `signature:${formula.signature.join()}`;
        return { query, notes: formula.notes };
      }
    } catch (error) {
      const isTitle = error instanceof UnreadKindError;
      const least = isTitle ? 1 : patterns.LEAST_BESIDE_A_FORMULA;
      if (!(error instanceof QueryError) || terms.length < least) throw error;
      if (!isTitle) notes.push(`only the terms were read, since ${error.message}`);
    }
    const advice = polynomialAdvice(text);
    if (advice && !terms.length) fail(`a polynomial alone is not read; ${advice}`);
    if (advice) notes.push(`the polynomial was read as a series; ${advice}`);
    if (refusal) throw refusal;
    return terms.length ? { query: terms.join(), notes } : null;
  }

  // Gives { query, notes }, or null.
  cascadefree.reworded = (typed) => {
    const text = plain(typed);
    if (names(text).length) return { query: names(text).join("|"), notes: [] };
    const fields = Object.entries(parameters(text) ?? {});
    if (fields.length)
      return { query: fields.map((field) => field.join(":")).join(" "), notes: [] };
    if (firstMatch(patterns.SIGNATURE_FIELD, text)) return null;
    const rest = firstMatch(patterns.FIELDS_AFTER, text.slice(-2000))?.[0] ?? "";
    const fieldCount = rest.split(" ").length - 1;
    // Each word keeps the spaces after it, since a line end is not read as a space.
    const words = typed.match(/\S+\s*/g) ?? [];
    const found = formulaOrTerms(rest ? words.slice(0, -fieldCount).join("").trim() : typed);
    return found && { query: found.query + rest, notes: found.notes };
  };
}
