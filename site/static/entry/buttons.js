// An entry's buttons: more terms, and downloads of the data that its page carries.
"use strict";

{
  const { download, element, working, breathe, expand, rules, saveNumbers, B_FILE_TERMS } =
    cascadefree;
  const entry = JSON.parse(document.getElementById("entry").textContent);
  const oeisFormat = document.getElementById("oeis-format").textContent;
  const id = entry.sequence_id;

  // The terms of a large system take long, so the page gets a turn now and then.
  async function firstOf(numbers, count) {
    const texts = [];
    for (const number of numbers) {
      if (texts.push(String(number)) === count) break;
      await breathe();
    }
    return texts;
  }

  // One list's buttons. The ids of its parts start with `prefix`.
  function addButtons({ prefix = "", firstIndex = 0, names, file, numbers }, others = {}) {
    const [list, lastIndex, tools] = ["terms", "last-index", "tools"].map((name) =>
      document.getElementById(prefix + name),
    );

    async function showMore({ target: button }) {
      if (tools.querySelector(".working")) return;
      const count = Math.min(2 * (Number(lastIndex.textContent) + 1 - firstIndex), B_FILE_TERMS);
      const terms = await working(tools, { doing: "Computing terms" }, () =>
        firstOf(numbers(count), count),
      );
      list.textContent = terms.join(", ");
      lastIndex.textContent = firstIndex + terms.length - 1;
      button.disabled = count === B_FILE_TERMS || terms.length < count;
    }

    const save = () => saveNumbers(file, numbers(B_FILE_TERMS), firstIndex);
    tools.className = "tools";
    const actions = { [names.more]: showMore, [names.save]: save, ...others };
    for (const [name, onclick] of Object.entries(actions)) {
      tools.append(element("button", { onclick }, name));
    }
  }

  addButtons(
    {
      names: { more: "More terms", save: "b-file" },
      file: id,
      numbers: (count) =>
        entry.rules ? rules.terms(entry.rules, count) : expand(entry.gf_numerator, entry.signature),
    },
    {
      JSON: () => download(`${id}.json`, `${JSON.stringify(entry, null, 2)}\n`, "application/json"),
      "OEIS format": () => download(`${id}.txt`, oeisFormat),
    },
  );
  if (entry.holds_for) {
    addButtons({
      prefix: "list-",
      firstIndex: 1,
      names: { more: "More n", save: "b-file of the list" },
      file: `${id}-list`,
      numbers: () => rules.holdsFor(entry.rules),
    });
  }
}
