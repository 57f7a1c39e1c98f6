// Running a stored recurrence, exactly.
"use strict";

// Yields a(0), a(1), … of P(z)/(1 − c₁z − c₂z² − …) as BigInts, without end.
cascadefree.expand = function* (numerator, signature) {
  const coefficients = signature.map(BigInt);
  const recent = [];
  for (let index = 0; ; index++) {
    let term = BigInt(numerator[index] ?? 0);
    for (const [i, earlier] of recent.entries()) term += coefficients[i] * earlier;
    recent.unshift(term);
    recent.length = Math.min(recent.length, coefficients.length);
    yield term;
  }
};

// The first `count` terms as text.
cascadefree.firstTerms = (numerator, signature, count) => {
  const terms = [];
  for (const term of cascadefree.expand(numerator, signature)) {
    if (terms.length === count) return terms;
    terms.push(String(term));
  }
};

cascadefree.B_FILE_TERMS = 1001;

// A b-file of the first 1001 numbers, as far as they keep to the 1000 digits that the OEIS asks for.
cascadefree.saveNumbers = (name, numbers, firstIndex = 0) => {
  const lines = [];
  for (const number of numbers) {
    const digits = String(number);
    if (lines.length === cascadefree.B_FILE_TERMS || digits.length > 1000) break;
    lines.push(`${firstIndex + lines.length} ${digits}\n`);
  }
  cascadefree.download(`b-${name}.txt`, lines.join(""));
};

cascadefree.saveBFile = (name, numerator, signature, firstIndex = 0) =>
  cascadefree.saveNumbers(name, cascadefree.expand(numerator, signature), firstIndex);
