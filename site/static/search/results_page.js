// The search page. Whatever came from the user or the index enters the page as text only.
"use strict";

{
  const { working, element, index, firstTerms, questions } = cascadefree;
  const PAGE_SIZE = 10;
  const CALCULATOR = ["families", "algebra", "analysis", "card"].map(
    (name) => `calculator/${name}`,
  );
  const DOWNLOADED_TERMS = 20;
  const parameters = cascadefree.address.read(questions.startsLikeAQuestion);
  const text = parameters.get("q") ?? "";
  const results = document.getElementById("results");
  const sort = parameters.get("sort") ?? "rank";
  const place = (name) => cascadefree.place(name, results);

  function address(q, page = 1, by = sort) {
    const chosen = { q, ...(by !== "rank" && { sort: by }), ...(page > 1 && { page }) };
    return cascadefree.address.of("search.html", chosen);
  }

  const nameOf = ({ description, forbidden }) => description.replace("{F}", `{${forbidden}}`);
  const labelsOf = (sequence) => sequence.systems.map((system) => system.ids[0]);

  // The first terms and those around each match, with dots for the gaps.
  function markedTerms({ numerator, signature }, indices) {
    const marked = new Set(indices);
    const terms = firstTerms(numerator, signature, Math.max(12, ...indices.map((i) => i + 2)));
    const parts = [];
    let length = 0;
    terms.forEach((term, i) => {
      length += term.length + 2;
      if (marked.has(i)) parts.push(element("mark", { title: `a(${i})` }, term), ", ");
      else if (length < 100 || i < 2 || (marked.has(i + 1) && term.length < 40))
        parts.push(term, ", ");
      else if (parts.at(-2) !== "…") parts.push("…", ", ");
    });
    return parts.at(-2) === "…" ? parts.slice(0, -1) : [...parts, "…"];
  }

  // The sequence goes by the name of the system at the place `matched`, which is listed first.
  function showSequence(sequence, indices, attribute, matched = 0) {
    const slots = place("hit");
    const system = sequence.systems[matched];
    const systems = [system, ...sequence.systems.filter((other) => other !== system)];
    const labels = labelsOf({ systems });
    slots.id.textContent = sequence.id;
    slots.id.closest("article").dataset[attribute] = sequence.id;
    slots.status.textContent = sequence.chebyshev;
    slots.status.classList.add(sequence.chebyshev);
    slots.oeis.textContent = sequence.links.map(([name]) => name).join(" ");
    slots.name.textContent = nameOf(system);
    slots.name.href = `sequence/${sequence.id}.html${matched ? `#${labels[0]}` : ""}`;
    slots.terms.append(...markedTerms(sequence, indices));
    const names = systems.flatMap((each) => each.names);
    const more = labels.length > 4 ? ` and ${labels.length - 4} more` : "";
    const known = sequence.known_as ? [sequence.known_as] : [];
    slots.systems.textContent = [labels.slice(0, 4).join(", ") + more, ...names, ...known].join(
      " · ",
    );
    return slots;
  }

  function showHit(sequence, { indices, start, system }) {
    const slots = showSequence(sequence, indices, "sequence", system);
    if (indices.length) slots.place.textContent = `Matches from a(${start}).`;
  }

  function showSuggestion({ sequence, factor, start, difference }) {
    const slots = showSequence(sequence, [], "suggestion");
    slots.place.textContent = difference
      ? `Near miss: term ${difference.position + 1} should be ${difference.expected}, not ${difference.given}.`
      : `Multiple: your terms are ${factor} times these, from a(${start}).`;
  }

  function showTopic({ title, summary, address: href }) {
    const slots = place("topic");
    Object.assign(slots.title, { textContent: title, href });
    slots.summary.textContent = summary;
  }

  async function exported(hits) {
    const sequences = await Promise.all(hits.map((hit) => index.record(hit.number)));
    return sequences.map((sequence) => ({
      sequence_id: sequence.id,
      name: nameOf(sequence.systems[0]),
      labels: labelsOf(sequence),
      a_numbers: sequence.links.map(([name]) => name),
      terms: firstTerms(sequence.numerator, sequence.signature, DOWNLOADED_TERMS),
      signature: sequence.signature,
      recurrence_order: sequence.order,
      chebyshev: sequence.chebyshev,
      growth_decimal: sequence.growth === 0 ? "0" : (sequence.growth?.toPrecision(15) ?? null),
    }));
  }

  // Brackets keep a spreadsheet from rounding a list or running it as a formula.
  function csv(rows) {
    const cell = (value) => (Array.isArray(value) ? `[${value.join(", ")}]` : String(value ?? ""));
    const line = (row) =>
      Object.values(row)
        .map((v) => `"${cell(v).replaceAll('"', '""')}"`)
        .join();
    return [Object.keys(rows[0]).join(), ...rows.map(line), ""].join("\n");
  }

  function showProblem({ message }) {
    place("problem").message.textContent = message;
  }

  function showSummary(hits) {
    const slots = place("summary");
    slots.count.textContent = `${hits.length} sequence${hits.length > 1 ? "s" : ""}`;
    slots.sort.value = sort;
    slots.sort.onchange = () => location.assign(address(text, 1, slots.sort.value));
    const save = (name, type, write) => () =>
      working(slots.count, { doing: "Collecting the results" }, () => exported(hits)).then(
        (rows) => cascadefree.download(name, write(rows), type),
        showProblem,
      );
    slots.csv.onclick = save("results.csv", "text/csv", csv);
    slots.json.onclick = save("results.json", "application/json", (rows) =>
      JSON.stringify(rows, null, 2),
    );
  }

  function showPager(page, pages) {
    const slots = place("pager");
    slots.page.textContent = `Page ${page} of ${pages}`;
    for (const [link, target] of [
      [slots.previous, page - 1],
      [slots.next, page + 1],
    ]) {
      if (target >= 1 && target <= pages) link.href = address(text, target);
      else link.remove();
    }
  }

  async function showUnstored() {
    const labels = cascadefree.labelsIn(text).slice(0, PAGE_SIZE);
    const stored = await Promise.all(labels.map(index.labelled));
    const unstored = labels.filter((_, i) => !stored[i]);
    if (unstored.length) await cascadefree.loadStatic("series", "cards", ...CALCULATOR);
    for (const label of unstored) await cascadefree.calculator.showSystem(label, results);
    return unstored.length > 0;
  }

  async function showNothing(query) {
    const suggestions = await cascadefree.suggestions(query);
    place("nothing").query.textContent = text.length > 200 ? `${text.slice(0, 200)}…` : text;
    if (suggestions.length) place("suggestions");
    suggestions.forEach(showSuggestion);
    place("what-next").coverage.textContent = (await index.manifest()).coverage;
  }

  async function showQuestion() {
    await cascadefree.loadStatic(...results.dataset.questionScripts.split(" "));
    await questions.showQuestion(results, { q: text }, { linksToAsk: true });
  }

  async function answer() {
    if (!text.trim()) return place("prompt");
    document.title = `${text.slice(0, 60)} · ${document.title}`;
    if (questions.startsLikeAQuestion(text)) return showQuestion();
    const found = await cascadefree.answer(text, sort);
    const { hits, byN, query, topics, readAs, notes = [] } = found;
    if (readAs)
      place("read-as").query.textContent = readAs.length > 70 ? `${readAs.slice(0, 70)}…` : readAs;
    for (const note of notes) place("note").note.textContent = `Note: ${note}.`;
    const hasComputed = await showUnstored();
    // A few pages come before the hits, but many would push them out of sight.
    topics.slice(0, hits.length || byN.length ? 2 : undefined).forEach(showTopic);
    if (byN.length) await showBothKinds(found);
    else if (hits.length) await showHits(hits);
    else if (hasComputed)
      place("coverage").coverage.textContent = (await index.manifest()).coverage;
    else if (!topics.length) await showNothing(query);
  }

  async function showBothKinds(found) {
    const { hits, byN, byNLeads } = found;
    // Later pages are for those who go through the hits by length.
    if (byNLeads && !(hits.length && parameters.get("page") > 1)) {
      cascadefree.showHitsByN(found, results);
      if (hits.length) await showHits(hits);
      return;
    }
    const { jump } = place("also-by-n");
    jump.textContent = `Go to the ${byN.length > 1 ? `${byN.length} sequences` : "sequence"} by n`;
    await showHits(hits);
    const heading = cascadefree.showHitsByN(found, results);
    jump.onclick = () => heading.focus();
  }

  async function showHits(hits) {
    const pages = Math.ceil(hits.length / PAGE_SIZE);
    const page = Math.min(Math.max(parseInt(parameters.get("page"), 10) || 1, 1), pages);
    const shown = hits.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    const sequences = await Promise.all(shown.map((hit) => index.record(hit.number)));
    showSummary(hits);
    for (const [i, hit] of shown.entries()) showHit(sequences[i], hit);
    if (pages > 1) showPager(page, pages);
  }

  // The form shows the query's fields, and writes them back beside whatever else it holds.
  function connectForm() {
    const [box, form] = [document.getElementById("q"), document.getElementById("fields")];
    const controls = [...form.elements].filter((control) => control.name);
    const token = ({ name }) => new RegExp(`(?:^|\\s)${name}:(\\S+)`);
    box.value = text;
    for (const control of controls) control.value = text.match(token(control))?.[1] ?? "";
    const shown = controls.filter((control) => control.value);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const chosen = controls.filter((control) => control.value.trim());
      const rest = [...shown, ...chosen].reduce(
        (query, c) => query.replace(token(c), ""),
        box.value,
      );
      const fields = chosen.map(({ name, value }) => `${name}:${value.replace(/\s+/g, "")}`);
      location.href = address([rest, ...fields].join(" ").trim());
    });
  }

  connectForm();
  cascadefree.answerIn(results, () => working(results, { doing: "Searching" }, answer));
}
