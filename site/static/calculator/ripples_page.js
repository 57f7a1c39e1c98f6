// "How far does a carry travel?" Floats here only place ink and round what is shown.
"use strict";

{
  const { address, working, element, place } = cascadefree;
  const { bitLength } = cascadefree.exact;
  const { between, distribution } = cascadefree.calculator;
  // The length squared times the bits of a column, which is the size of all the counts.
  const MAX_BITS = 2 * 2048 ** 2;
  const RAREST_SHOWN = 10n ** 9n;
  const results = document.getElementById("results");
  const form = document.getElementById("question").elements;

  function ratio(top, bottom) {
    const [a, b] = [top, bottom].map((number) => Math.max(0, bitLength(number) - 64));
    return (Number(top >> BigInt(a)) / Number(bottom >> BigInt(b))) * 2 ** (a - b);
  }

  function rounded(top, bottom) {
    const value = ratio(top, bottom);
    if (top && value < 1e-300) return "< 1e-300";
    return top && value < 1e-4 ? value.toExponential(5) : String(Number(value.toPrecision(6)));
  }

  function readConfidence(text) {
    const [, whole, decimals = "", bottom = "1", percent] =
      text.trim().match(/^(?=\.?[0-9])([0-9]*)(?:\.([0-9]+)|\/([0-9]+))? ?(%?)$/) ?? [];
    const top = whole === undefined ? -1n : BigInt(whole + decimals);
    const scale = BigInt(bottom) * 10n ** BigInt(decimals.length + (percent ? 2 : 0));
    if (top >= 0n && top <= scale && scale) return [top, scale];
    throw new Error("The confidence must be from 0 to 1, as 0.999, 999/1000 or 99.9%");
  }

  function wholeNumber(what, text, low, high) {
    return between(what, /^[0-9]{1,12}$/.test(text) ? Number(text) : 0, low, high);
  }

  // Round chances from 0 to just past `most`, at most five steps apart.
  function axisTicks(most) {
    const power = 10 ** Math.floor(Math.log10(most / 5));
    const step = [1, 2, 5, 10].map((m) => m * power).find((size) => 5 * size >= most);
    const length = Math.ceil(most / step) + 1;
    return Array.from({ length }, (_, i) => Number((i * step).toPrecision(3)));
  }

  function plot(box, rows, words, bound) {
    const ticks = axisTicks(Math.max(...rows.map(({ count }) => ratio(count, words))));
    const height = (chance) => `${(100 * chance) / ticks.at(-1)}%`;
    for (const chance of ticks) {
      const line = element("div", { className: "tick" });
      line.dataset.chance = chance;
      line.style.bottom = height(chance);
      box.append(line);
    }
    const every = Math.ceil(rows.length / 10);
    for (const { value, count } of rows) {
      const bar = element("span", { className: value > bound ? "beyond" : "" });
      bar.style.height = height(ratio(count, words));
      if (value % every === 0) bar.dataset.value = value;
      if (value === bound + 1) box.append(element("div", { className: "limit" }));
      box.append(bar);
    }
    box.setAttribute(
      "aria-label",
      `The chances of the values ${rows[0].value} to ${rows.at(-1).value}, as in the table`,
    );
  }

  function show(counts, [top, bottom], command) {
    const words = counts.reduce((a, b) => a + b);
    let above = words;
    const all = counts.map((count, value) => {
      above -= count;
      return { value, count, above };
    });
    const bound = all.find((row) => (words - row.above) * bottom >= words * top);
    const tailsHold = (row, oneIn) =>
      [words - row.above, row.count + row.above].every((tail) => tail * oneIn >= words);
    const rows = all.filter(
      (row) => all.length <= 33 || row === bound || tailsHold(row, RAREST_SHOWN),
    );
    const slots = place("law", results);
    const total = all.reduce((sum, row) => sum + row.count * BigInt(row.value), 0n);
    slots.mean.textContent = `≈ ${rounded(total, words)}`;
    slots.bound.append(element("b", { id: "bound" }, String(bound.value)));
    slots.bound.append(
      `, the least that holds with confidence ${form.confidence.value}. A larger value has the chance ${rounded(bound.above, words)}.`,
    );
    slots.command.textContent = command;
    plot(
      slots.plot,
      all.filter((row) => tailsHold(row, 100_000n)),
      words,
      bound.value,
    );
    const cells = (row) => [
      String(row.value),
      rounded(row.count, words),
      rounded(row.above, words),
    ];
    slots.row.replaceWith(
      ...rows.map((row) => element("tr", {}, ...cells(row).map((cell) => element("td", {}, cell)))),
    );
  }

  async function answer() {
    for (const [name, value] of address.read()) {
      if (form.namedItem(name)) form.namedItem(name).value = value;
    }
    const base = BigInt(wholeNumber("The base", form.base.value, 2, 10 ** 9));
    const length = wholeNumber("The length", form.namedItem("length").value, 1, 10_000);
    const [statistic, confidence] = [
      form.statistic.value || "ripple",
      readConfidence(form.confidence.value),
    ];
    const command = `cascadefree distribution --base ${base} --length ${length} --statistic ${statistic}`;
    if (length ** 2 * bitLength(base * base - 1n) > MAX_BITS) {
      throw new Error(`This is past what the browser counts. Run: ${command}`);
    }
    const task = { doing: "Counting", command };
    const counts = await working(results, task, () => distribution(base, statistic, length));
    show(counts, confidence, `${command} --json`);
  }

  cascadefree.answerIn(results, answer);
}
