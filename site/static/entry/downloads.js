// An entry as JSON and in the OEIS's format, just as `export` writes them. Thousands of pages
// would repeat themselves to hold these whole, so what a page shows already is read from it.
"use strict";

{
  // The keys of db/formats/json_form.py, in its order.
  const SEQUENCE_KEYS = `sequence_id name labels terms signature recurrence_order gf_numerator
    gf_denominator chebyshev growth growth_decimal multiplicity period constants closed_form
    oeis_links systems`.split(/\s+/);
  const SYSTEM_KEYS = `label family k n forbidden gen prop kill bound description names notes
    shadow_class chain_class dimension matrix charpoly irreducible h1 h2 reachable_states
    merged_states`.split(/\s+/);
  const DATA_CHARACTERS = 260;
  const LEAST_TERMS = 4;
  const LINE_CHARACTERS = 80 - "%S A000000 ".length;

  // `values` has the keys' values in order, but for those that are `known`.
  function filled(keys, values, known) {
    const rest = [...values];
    return Object.fromEntries(keys.map((key) => [key, key in known ? known[key] : rest.shift()]));
  }

  const text = (selector, parent = document) => parent.querySelector(selector).textContent;

  function readSystem(values, position) {
    const card = document.getElementById(values[0]);
    const rows = [...card.querySelector(".matrix").rows].slice(1);
    return filled(SYSTEM_KEYS, values, {
      description: position ? text("h4 + p", card).slice(0, -1) : text("h1"),
      shadow_class: text(".id", card.parentNode.previousElementSibling.previousElementSibling),
      chain_class: text(".id", card),
      matrix: rows.map((row) => [...row.cells].slice(1).map((cell) => cell.textContent)),
    });
  }

  function readEntry() {
    const { count, sequence, systems: packed } = JSON.parse(text("#entry"));
    const systems = packed.map(readSystem);
    const entry = filled(SEQUENCE_KEYS, sequence, {
      name: systems[0].description,
      labels: systems.map((system) => system.label),
      terms: [],
      gf_denominator: [],
      systems,
    });
    const denominator = [1n, ...entry.signature.map((c) => -BigInt(c))];
    while (denominator.at(-1) === 0n) denominator.pop();
    entry.gf_denominator = denominator.map(String);
    return { entry, count };
  }

  // Adds up coefficient·symbol(i), as db/formats/expressions.py does.
  function sum(coefficients, symbol) {
    const parts = coefficients.flatMap((coefficient, i) => {
      const size = coefficient.replace("-", "");
      const term = [size === "1" && symbol(i) ? "" : size, symbol(i)].filter(Boolean).join("*");
      return size === "0" ? [] : [`${size === coefficient ? " + " : " - "}${term}`];
    });
    return parts.join("").replace(/^ \+ /, "").replace(/^ - /, "-") || "0";
  }

  function generatingFunction(entry) {
    const power = (i) => (i > 1 ? `x^${i}` : "x".repeat(i));
    const [top, bottom] = [entry.gf_numerator, entry.gf_denominator].map((c) => sum(c, power));
    if (bottom === "1") return top;
    return `${top.includes(" ") ? `(${top})` : top}/(${bottom})`;
  }

  function dataTerms(entry) {
    const terms = [];
    let length = 0;
    for (const term of cascadefree.expand(entry.gf_numerator, entry.signature)) {
      length += String(term).length + 1;
      if (length > DATA_CHARACTERS + 1 && terms.length >= LEAST_TERMS) return terms;
      terms.push(String(term));
    }
  }

  function dataLines(terms) {
    const lines = [[]];
    for (const term of terms) {
      const isFull = [...lines.at(-1), term].join(",").length >= LINE_CHARACTERS;
      if (isFull && lines.at(-1).length && lines.length < 3) lines.push([]);
      lines.at(-1).push(term);
    }
    return lines.map((line, i) => ["STU"[i], line.join(",") + (i < lines.length - 1 ? "," : "")]);
  }

  function oeisFormat(entry) {
    const { sequence_id: id, labels, closed_form: form, oeis_links: links } = entry;
    const inN = (formula) => formula.replace(/\bL\b/g, "n");
    const program = (language) => text(`[data-copy="${language} program"]`);
    const listing = (language) => [`(${language})`, ...program(language).split("\n")];
    const recurrence = sum(entry.signature, (i) => `a(n - ${i + 1})`);
    const givenBy = labels.slice(0, 12).join(", ") + (labels.length > 12 ? " and others" : "");
    const { names, notes } = entry.systems[0];
    const terms = dataTerms(entry);
    const lines = [
      ...dataLines(terms),
      ["N", `${inN(entry.name)}.`],
      ["C", text("#rule")],
      ["C", `Sequence ${id} of cascadefree, given by ${givenBy}.`],
      ...[...names, ...notes].map((remark) => ["C", `${labels[0]}: ${remark}`]),
      [
        "H",
        'D. A. Moj, <a href="https://arxiv.org/abs/2604.04591">Biorthogonal eigenvectors of the ' +
          "Holte carry matrix and cascade-free enumeration</a>, arXiv:2604.04591, 2026.",
      ],
      ["F", `G.f.: ${generatingFunction(entry)}.`],
      ["F", `a(n) = ${recurrence} for n >= ${entry.recurrence_order}.`],
      form && ["F", `a(n) = ${inN(form.binet)}.`],
      ["p", program("Maple")],
      ["t", program("Mathematica")],
      ["o", `(PARI) ${program("PARI/GP")}`],
      ...[...listing("Python"), ...listing("Sage")].map((line) => ["o", line]),
      links.length && ["Y", `Cf. ${links.map((link) => link.a_number).join(", ")}.`],
      ["K", "nonn,easy"],
      ["O", `0,${terms.findIndex((term) => term !== "0" && term !== "1") + 1 || 1}`],
      ["A", "Computed by cascadefree"],
    ].filter(Boolean);
    return [`%I ${id}\n`, ...lines.map(([tag, line]) => `%${tag} ${id} ${line}\n`)].join("");
  }

  const { entry, count } = readEntry();
  cascadefree.entry = entry;
  cascadefree.entryInOeisFormat = () => oeisFormat(entry);
  cascadefree.entryAsJson = () => {
    const terms = cascadefree.firstTerms(entry.gf_numerator, entry.signature, count);
    return `${JSON.stringify({ ...entry, terms }, null, 2)}\n`;
  };
}
