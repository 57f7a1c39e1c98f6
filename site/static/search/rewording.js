// What people type or paste, put into the query language. pipeline/readers/rewording.py explains each step.
"use strict";

{
  const { patterns, parseFormula, readPaste, firstMatch, plainLine, namingQuery } = cascadefree;
  const { fail, polynomialAdvice, QueryError, UnreadKindError, UnreadListError } = cascadefree;

  // Gives no terms if the text is a query, or is nothing like a list.
  function pastedTerms(text) {
    if (firstMatch(patterns.QUERY_SYNTAX, plainLine(text))) return { terms: [] };
    try {
      const terms = readPaste(text);
      return { terms: terms.length >= patterns.LEAST_PASTED ? terms : [] };
    } catch (error) {
      if (!(error instanceof UnreadListError)) throw error;
      return { terms: [], refusal: firstMatch(patterns.SEEMS_A_LIST, plainLine(text)) && error };
    }
  }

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
    const text = plainLine(typed);
    const query = namingQuery(text);
    if (query) return { query, notes: [] };
    if (firstMatch(patterns.SIGNATURE_FIELD, text)) return null;
    const rest = firstMatch(patterns.FIELDS_AFTER, text.slice(-2000))?.[0] ?? "";
    const fieldCount = rest.split(" ").length - 1;
    // Each word keeps the spaces after it, since a line end is not read as a space.
    const words = typed.match(/\S+\s*/g) ?? [];
    const found = formulaOrTerms(rest ? words.slice(0, -fieldCount).join("").trim() : typed);
    return found && { query: found.query + rest, notes: found.notes };
  };
}
