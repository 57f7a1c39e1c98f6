// Typeset characters as plain ones. db/model/typography.py does the same, and explains.
"use strict";

{
  const MARK_POWERS = [/[⁻⁰¹²³⁴-⁹]+/g, "^$&"];

  const rewritten = (text, rules) => rules.reduce((now, [old, by]) => now.replace(old, by), text);

  const normalForm = (text, ...marks) =>
    rewritten(text, marks)
      .normalize("NFKC")
      .replace(/[\u2010-\u2015\u2212]/g, "-");

  Object.assign(cascadefree, { MARK_POWERS, rewritten, normalForm });
}
