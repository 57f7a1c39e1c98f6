// What the cards of systems and of questions share. partials/_computed.html has their templates.
"use strict";

{
  const { element, index } = cascadefree;
  const { abs } = cascadefree.exact;
  const LONG_TEXT = 700;
  const LARGEST_ON_A_PLAIN_SCALE = 10_000n;

  // Nodes for a sum. Each part is a coefficient, and the nodes of what it multiplies.
  function combination(parts) {
    const nodes = parts
      .filter(([coefficient]) => coefficient)
      .flatMap(([coefficient, factor], i) => {
        const sign = coefficient < 0n ? " − " : " + ";
        const size = abs(coefficient) === 1n && factor.length ? "" : String(abs(coefficient));
        return [i ? sign : sign.replace(/[ +]/g, ""), size, ...factor];
      });
    return nodes.length ? nodes : ["0"];
  }

  function power(variable, exponent) {
    const raised = exponent > 1 ? [element("sup", {}, String(exponent))] : [];
    return exponent ? [element("i", {}, variable), ...raised] : [];
  }

  function showSeries(slots, { numerator, denominator, signature }) {
    const inZ = (coefficients) => combination(coefficients.map((c, i) => [c, power("z", i)]));
    slots.numerator.append(...inZ(numerator));
    slots.denominator.append(...inZ(denominator));
    const earlier = combination(signature.map((c, i) => [c, [`a(L\u00a0−\u00a0${i + 1})`]]));
    slots.recurrence.append("a(L) = ", ...earlier, ` for L\u00a0≥\u00a0${signature.length}`);
    slots.signature.textContent = `order ${signature.length}: (${signature.join(", ").replaceAll("-", "−")})`;
  }

  async function showStored(slots, { numerator, signature }) {
    const stored = signature.length > 0 && (await index.withFraction(numerator, signature));
    if (!stored) return;
    slots.id.textContent = stored.id;
    slots.id.href = `sequence/${stored.id}.html`;
    slots.other.textContent = stored.systems[0].ids[0];
    slots.stored.hidden = false;
  }

  function drawn(tag, attributes, ...children) {
    const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...children);
    return node;
  }

  // From 0 to `most` or just past it, at most four whole steps apart.
  function ticks(most, step = Math.ceil(most / 4)) {
    return Array.from({ length: Math.ceil(most / step) + 1 }, (_, i) => i * step);
  }

  function log10(number) {
    const digits = String(number);
    return digits.length + Math.log10(Number(`0.${digits.slice(0, 15)}`));
  }

  // In the box of an entry's plot. Floats here only place ink.
  function showPlot(slots, terms, indexName) {
    const isLog = terms.some((term) => term > LARGEST_ON_A_PLAIN_SCALE);
    // The logarithm of 0 is not finite, and has no dot.
    const heights = terms.map(isLog ? log10 : Number);
    const levels = ticks(Math.max(1, ...heights));
    const x = (place) => Math.round(50 + (280 * place) / (terms.length - 1));
    const y = (height) => Math.round(150 - (140 * height) / levels.at(-1));
    const raised = (level) => drawn("tspan", { dy: -5, "font-size": 9 }, level);
    const name = (level) => (isLog ? ["10", raised(level)] : [level]);
    const places = ticks(terms.length - 1).filter((place) => place < terms.length);
    const dots = heights.map((h, place) => (Number.isFinite(h) ? `M${x(place)} ${y(h)}h0` : ""));
    slots.plot.append(
      drawn("path", { class: "grid", d: levels.map((level) => `M50 ${y(level)}H330`).join("") }),
      ...levels.map((level) => drawn("text", { x: 24, y: y(level) + 4 }, ...name(level))),
      ...places.map((place) => drawn("text", { x: x(place), y: 170 }, place || `${indexName} = 0`)),
      drawn("path", { class: terms.length > 30 ? "dots many" : "dots", d: dots.join("") }),
    );
    slots.plot.setAttribute(
      "aria-label",
      `The first ${terms.length} terms${isLog ? ", on a log scale" : ""}`,
    );
  }

  function showTerms(slots, terms) {
    slots.card.dataset.terms = terms;
    slots.terms.textContent = `${terms.join(", ")}, …`;
  }

  function boundLongParts(card) {
    for (const box of card.querySelectorAll("dd")) {
      if (box.textContent.length > LONG_TEXT && !box.querySelector("table, .copyable"))
        Object.assign(box, { className: "bounded", tabIndex: 0 });
    }
  }

  cascadefree.cards = {
    combination,
    power,
    showSeries,
    showStored,
    showPlot,
    showTerms,
    boundLongParts,
  };
}
