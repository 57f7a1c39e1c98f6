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

// Up to `count` terms as text, stopping before the first with more than `maxDigits` digits.
cascadefree.firstTerms = (numerator, signature, count, maxDigits = Infinity) => {
  const terms = [];
  for (const term of cascadefree.expand(numerator, signature)) {
    const digits = String(term);
    if (terms.length === count || digits.length > maxDigits) return terms;
    terms.push(digits);
  }
};

cascadefree.B_FILE_TERMS = 1001;

// a(0) to a(1000), as far as they keep to the 1000 digits that the OEIS asks for.
cascadefree.saveBFile = (name, numerator, signature, firstIndex = 0) => {
  const terms = cascadefree.firstTerms(numerator, signature, cascadefree.B_FILE_TERMS, 1000);
  const lines = terms.map((term, index) => `${firstIndex + index} ${term}\n`);
  cascadefree.download(`b-${name}.txt`, lines.join(""));
};
