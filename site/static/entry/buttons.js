// An entry's buttons: more terms and downloads, all computed here.
"use strict";

{
  const { element, download, entry, firstTerms, saveBFile } = cascadefree;
  const B_FILE_TERMS = 1001;
  const lastIndex = document.getElementById("last-index");
  const oeisFormat = cascadefree.entryInOeisFormat();

  function showMore(event) {
    const count = Math.min(2 * (Number(lastIndex.textContent) + 1), B_FILE_TERMS);
    const terms = firstTerms(entry.gf_numerator, entry.signature, count);
    document.getElementById("terms").textContent = terms.join(", ");
    lastIndex.textContent = count - 1;
    event.target.disabled = count === B_FILE_TERMS;
  }

  const actions = {
    "More terms": showMore,
    "b-file": () => saveBFile(entry.sequence_id, entry.gf_numerator, entry.signature),
    JSON: () =>
      download(`${entry.sequence_id}.json`, cascadefree.entryAsJson(), "application/json"),
    "OEIS format": () => download(`${entry.sequence_id}.txt`, oeisFormat),
  };
  const tools = document.getElementById("tools");
  tools.className = "tools";
  for (const [name, onclick] of Object.entries(actions)) {
    tools.append(element("button", { onclick }, name));
  }
  const summary = element("summary", {}, "This entry in OEIS format");
  const block = element("pre", { id: "oeis-format" }, oeisFormat);
  document.getElementById("cite").append(element("details", {}, summary, block));
}
