// An entry's buttons: more terms and downloads, all computed here.
"use strict";

{
  const { element, download, firstTerms, saveBFile } = cascadefree;
  const B_FILE_TERMS = 1001;
  const entry = JSON.parse(document.getElementById("entry").textContent);
  const terms = (...limits) => firstTerms(entry.gf_numerator, entry.signature, ...limits);
  const lastIndex = document.getElementById("last-index");

  function showMore(event) {
    const count = Math.min(2 * (Number(lastIndex.textContent) + 1), B_FILE_TERMS);
    document.getElementById("terms").textContent = terms(count).join(", ");
    lastIndex.textContent = count - 1;
    event.target.disabled = count === B_FILE_TERMS;
  }

  const actions = {
    "More terms": showMore,
    "b-file": () => saveBFile(entry.sequence_id, entry.gf_numerator, entry.signature),
    JSON: () =>
      download(
        `${entry.sequence_id}.json`,
        `${JSON.stringify(entry, null, 2)}\n`,
        "application/json",
      ),
    "OEIS format": () =>
      download(`${entry.sequence_id}.txt`, document.getElementById("oeis-format").textContent),
  };
  const tools = document.getElementById("tools");
  tools.className = "tools";
  for (const [name, onclick] of Object.entries(actions)) {
    tools.append(element("button", { onclick }, name));
  }
}
