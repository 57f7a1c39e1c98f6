// Exact algebra on BigInt matrices and monic polynomials.
"use strict";

{
  const { breathe } = cascadefree;
  const { trimmed, bitLength, inverseModulo } = cascadefree.exact;
  const { range, square } = cascadefree.calculator;
  // Each 2^p − 1 is prime, and the last is above twice any coefficient that can occur here.
  const MERSENNE_EXPONENTS = [61n, 521n, 2203n, 4423n, 11213n, 21701n];

  function dot(row, column) {
    let sum = 0n;
    for (let i = 0; i < column.length; i++) if (row[i] && column[i]) sum += row[i] * column[i];
    return sum;
  }

  // Berkowitz's method, which needs no division.
  async function charpoly(matrix) {
    let leadingFirst = [1n];
    for (const [last, row] of matrix.entries()) {
      const block = matrix.slice(0, last);
      const border = [1n, -row[last]];
      let column = block.map((line) => line[last]);
      for (let step = 0; step < last; step++) {
        border.push(-dot(row, column));
        column = block.map((line) => dot(line, column));
        await breathe();
      }
      leadingFirst = range(last + 2).map((i) =>
        dot(leadingFirst, border.slice(0, i + 1).reverse()),
      );
    }
    return leadingFirst.reverse();
  }

  // The quotient and the remainder by a monic polynomial; `reduce` is applied to each coefficient.
  function divide(dividend, monic, reduce = (c) => c) {
    const [rest, quotient] = [[...dividend], []];
    for (let shift = rest.length - monic.length; shift >= 0; shift--) {
      const factor = reduce(rest[shift + monic.length - 1]);
      quotient.unshift(factor);
      for (const [i, c] of monic.entries()) rest[shift + i] -= factor * c;
    }
    return [quotient, trimmed(rest.map(reduce))];
  }

  // The degree modulo a prime is never too low, so a result that divides both is the true one.
  async function commonFactor(monic, other) {
    for (const exponent of MERSENNE_EXPONENTS) {
      const prime = (1n << exponent) - 1n;
      const reduce = (c) => ((c % prime) + prime) % prime;
      let [a, b] = [monic.map(reduce), trimmed(other.map(reduce))];
      while (b.length) {
        const scale = inverseModulo(b.at(-1), prime);
        const divisor = b.map((c) => reduce(c * scale));
        [a, b] = [divisor, divide(a, divisor, reduce)[1]];
        await breathe();
      }
      const found = a.map((c) => (2n * c > prime ? c - prime : c));
      if ([monic, other].every((each) => !divide(each, found)[1].length)) return found;
    }
    throw new cascadefree.calculator.TooLarge();
  }

  // Whether x/2^scale is above the growth rate: just then the polynomial's expansion there has only
  // positive coefficients, as no root has a larger real part.
  function isAbove(monic, x, scale) {
    const shifted = [...monic].reverse().map((c, i) => c << (scale * BigInt(i)));
    for (let end = shifted.length; end > 1; end--) {
      for (let i = 1; i < end; i++) shifted[i] += shifted[i - 1] * x;
    }
    return shifted.every((c) => c > 0n);
  }

  // To about 12 digits, as text. The rate is 0, or lies between 1 and the size of the alphabet.
  async function largestRoot(monic, alphabet) {
    const scale = 48n;
    if (isAbove(monic, 1n, 0n)) return "0";
    let [low, high] = [1n << scale, (alphabet + 1n) << scale];
    while (high - low > (low >> scale) + 1n) {
      const gap = BigInt((bitLength(high) - bitLength(low)) >> 1);
      const middle = gap ? low << gap : (low + high) >> 1n;
      if (isAbove(monic, middle, scale)) high = middle;
      else low = middle;
      await breathe();
    }
    const digits = String((high * 10n ** 12n) >> scale);
    const [mantissa, carry] = Number(`${digits[0]}.${digits.slice(1, 16)}`)
      .toExponential(11)
      .split("e");
    const exponent = digits.length - 13 + Number(carry);
    return exponent < 12
      ? Number(`${mantissa}e${exponent}`).toPrecision(12)
      : `${mantissa}e+${exponent}`;
  }

  function multiply(a, b) {
    const columns = range(b[0].length).map((j) => b.map((row) => row[j]));
    return a.map((row) => columns.map((column) => dot(row, column)));
  }

  const identity = (size) => square(size, (i, j) => BigInt(i === j));

  Object.assign(cascadefree.calculator, {
    dot,
    charpoly,
    divide,
    commonFactor,
    largestRoot,
    multiply,
    identity,
  });
}
