// A system that is worked out here, shown with the templates of partials/_computed.html.
"use strict";

{
  const { address, working, place, cards, firstTerms, saveBFile } = cascadefree;
  const { analyse, TooLarge } = cascadefree.calculator;
  const SHOWN_TERMS = 20;

  async function fill(slots, found) {
    const { label, numerator, signature, charpoly, chebyshev } = found;
    const terms = firstTerms(numerator, signature, SHOWN_TERMS).map(BigInt);
    Object.assign(slots.card.dataset, { computed: label, signature, chebyshev });
    slots.label.textContent = label;
    slots.status.textContent = chebyshev;
    slots.status.classList.add(chebyshev);
    slots.name.textContent = found.description;
    cards.showTerms(slots, terms);
    cards.showPlot(slots, terms, "L");
    cards.showSeries(slots, found);
    const powers = charpoly.map((c, i) => [c, cards.power("λ", charpoly.length - 1 - i)]);
    slots.charpoly.append(...cards.combination(powers));
    slots.growth.textContent = `≈ ${found.growth}`;
    slots.command.textContent = `cascadefree show ${label}`;
    slots.bfile.onclick = () => saveBFile(label, numerator, signature);
    slots.compare.href = address.of("compare.html", { a: label });
    cards.boundLongParts(slots.card);
    await cards.showStored(slots, found);
  }

  cascadefree.calculator.showSystem = async (label, parent) => {
    const task = { doing: `Working out ${label}`, command: `cascadefree show ${label}` };
    try {
      const found = await working(parent, task, () => analyse(label));
      await fill(place("computed", parent), found);
    } catch (error) {
      cascadefree.reportIfFault(error);
      const slots = place(error instanceof TooLarge ? "too-large" : "no-system", parent);
      slots.label.textContent = label;
      slots.detail.textContent = error.message || task.command;
    }
  };
}
