// The search page's hits by n.
"use strict";

{
  const { element, place, numbersOf, tellingApart } = cascadefree;
  const [AT_ONCE, FIRST_NUMBERS] = [10, 16];

  // The first numbers and those that match, with dots for the gaps.
  function markedNumbers({ entry, form, indices }) {
    const marked = new Set(indices);
    const wanted = Math.max(FIRST_NUMBERS, ...indices.map((i) => i + 2));
    const numbers = [...numbersOf(entry, form, wanted)].map(String);
    const parts = [];
    for (const [i, number] of numbers.entries()) {
      if (marked.has(i)) parts.push(element("mark", {}, number));
      else if (i < FIRST_NUMBERS) parts.push(number);
      else if (parts.at(-1) !== "…") parts.push("…");
    }
    if (parts.at(-1) !== "…") parts.push(numbers.length === wanted ? "…" : "and no other");
    return parts.flatMap((part) => [", ", part]).slice(1);
  }

  function showHit(hit, parent) {
    const { entry, form, indices } = hit;
    const slots = place("hit-by-n", parent);
    const [isList, start] = [form === "holds_for", Math.min(...indices)];
    slots.id.textContent = slots.id.closest("article").dataset.sequenceByN = entry.id;
    slots.oeis.textContent = entry.a_numbers.join(" ");
    Object.assign(slots.name, { textContent: entry.name, href: `sequence/${entry.id}.html` });
    slots.terms.append(isList ? "Holds for n = " : "", ...markedNumbers(hit));
    const where = isList ? `number ${start + 1} of the list` : `a(${start})`;
    if (indices.length) slots.place.textContent = `Matches from ${where}.`;
    const names = entry.texts[0].map((name) => `Known as ${name}.`);
    slots.known.textContent = [...names, ...entry.texts[1].slice(0, entry.meanings)].join(" ");
    return slots.name;
  }

  // The first `inARow` hits have the query's numbers as one run.
  cascadefree.showHitsByN = ({ byN, inARow }, parent) => {
    const slots = place("by-n", parent);
    slots.count.textContent = `${byN.length} sequence${byN.length > 1 ? "s" : ""} by n.`;
    if (inARow > 1) {
      if (inARow < byN.length)
        slots.apart.append(`The first ${inARow} have the numbers in a row. `);
      slots.apart.append(tellingApart(byN.slice(0, inARow)));
    }
    for (const hit of byN.slice(0, AT_ONCE)) showHit(hit, slots.hits);
    const rest = byN.slice(AT_ONCE);
    slots.more.textContent = `Show ${rest.length} more by n`;
    slots.more.onclick = () => {
      rest.map((hit) => showHit(hit, slots.hits))[0].focus();
      slots.more.parentNode.remove();
    };
    if (!rest.length) slots.more.parentNode.remove();
    return slots.count;
  };
}
