// The form that writes a question, for those who have not learnt the language.
"use strict";

{
  const { LIMITS, operandNames } = cascadefree.questions;

  // What is not a whole number yet, as while it is typed, counts as the field's first value.
  const numberIn = ({ value, defaultValue }) => (/^[0-9]+$/.test(value) ? value : defaultValue);

  const isOn = (box) => box.checked && !box.disabled;

  function operandsAndSum({ operation, summands, multiplier, given }) {
    if (operation.value === "add given") return [["x"], `x + (${numberIn(given)})`];
    if (operation.value === "subtract given") return [["x"], `x - (${numberIn(given)})`];
    if (operation.value === "subtract") return [["x", "y"], "x - y"];
    if (operation.value === "multiply") return [["x"], `${numberIn(multiplier)}x`];
    const operands = operandNames(Math.min(numberIn(summands), LIMITS.operands));
    return [operands, operands.join(" + ")];
  }

  // Fields that do not apply are put away or switched off.
  function adjust(fields) {
    const [operands, sum] = operandsAndSum(fields);
    const byN = fields.index.value !== "length";
    fields.summands.closest("label").hidden = fields.operation.value !== "add";
    fields.multiplier.closest("label").hidden = fields.operation.value !== "multiply";
    fields.given.closest("label").hidden = !fields.operation.value.endsWith("given");
    fields.carries.disabled = ["", "none"].includes(fields.relation.value);
    // A single digit in brackets is a carry coming in, which makes a third carry.
    const isWritten = sum.includes("(") && BigInt(numberIn(fields.given)) >= numberIn(fields.base);
    const hasTwoCarries = isWritten || ["x + y", "x - y", "2x"].includes(sum);
    fields.ripple.disabled = fields.balanced.checked || !hasTwoCarries;
    fields.ordered.disabled = operands.length < 2;
    fields.fits.disabled = byN;
    fields.full.disabled = byN;
  }

  function conditionsOf(fields, operands) {
    const [relation, index] = [fields.relation.value, fields.index.value];
    const [one, many] = fields.operation.value.startsWith("subtract")
      ? ["borrow", "borrows"]
      : ["carry", "carries"];
    const conditions = [];
    // Balanced digits write negative numbers too, of which there is no end.
    if (index !== "length" && isOn(fields.balanced))
      conditions.push(...operands.map((x) => `${x} >= 0`));
    if (index === "each") conditions.push(...operands.map((x) => `${x} <= n`));
    if (index === "total") conditions.push(`${operands.join(" + ")} = n`);
    if (isOn(fields.ordered)) conditions.push(operands.join(" >= "));
    if (fields.operation.value === "subtract given")
      conditions.push(`x >= ${numberIn(fields.given)}`);
    // A smaller number less a larger one borrows for ever, so those have no total.
    else if (fields.operation.value === "subtract" && isOn(fields.total) && !isOn(fields.ordered))
      conditions.push("x >= y");
    if (relation === "none") conditions.push(`no ${one}`);
    else if (relation) conditions.push(`${many} ${relation} ${numberIn(fields.carries)}`);
    if (!fields.ripple.disabled && numberIn(fields.ripple))
      conditions.push(`ripple <= ${numberIn(fields.ripple)}`);
    if (isOn(fields.fits)) conditions.push("no overflow");
    if (isOn(fields.full)) conditions.push("no leading zeros");
    return conditions;
  }

  function written(fields) {
    const [operands, sum] = operandsAndSum(fields);
    const base = BigInt(numberIn(fields.base));
    const digits = fields.balanced.checked ? ` digits ${-((base - 1n) / 2n)}..${base / 2n}` : "";
    const conditions = conditionsOf(fields, operands).join(", ");
    const counted = fields.operation.value.startsWith("subtract") ? "borrows" : "carries";
    const opening = isOn(fields.total) ? `${counted} of ` : "";
    return `${opening}${sum} in base ${base}${digits}${conditions && ` where ${conditions}`}`;
  }

  cascadefree.questions.writer = { adjust, written };
}
