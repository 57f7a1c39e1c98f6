// Systems as people name them. pipeline/readers/labels.py explains each step.
"use strict";

{
  const { patterns, wholeMatch, normalForm, MARK_POWERS } = cascadefree;
  const isLabel = (text) => wholeMatch(patterns.LABEL, text);
  const plainLine = (text) =>
    normalForm(text, MARK_POWERS).toLowerCase().trim().replace(/\s+/g, " ");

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

  function namingQuery(plain) {
    const fields = Object.entries(parameters(plain) ?? {});
    return names(plain).join("|") || fields.map((field) => field.join(":")).join(" ");
  }

  const namesIn = (text) => names(plainLine(text));
  const labelsIn = (text) => namesIn(text).filter(isLabel);

  Object.assign(cascadefree, { plainLine, namingQuery, namesIn, labelsIn });
}
