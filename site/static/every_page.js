// What every page has: terms explained in place, copy buttons, and helpers for the other scripts.
// These are classic scripts that share one object, as modules do not load from file://.
"use strict";

window.cascadefree = {
  root: new URL("..", document.currentScript.src).href,
  version: new URL(document.currentScript.src).searchParams.get("v"),

  element(tag, properties = {}, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  },

  loadScript(path) {
    return new Promise((onload, reject) => {
      const onerror = () => reject(new Error(`The file ${path} of this site could not be loaded`));
      document.head.append(
        cascadefree.element("script", {
          src: cascadefree.root + path,
          async: false,
          onload,
          onerror,
        }),
      );
    });
  },

  // Loads scripts side by side, and runs them in the order given.
  loadStatic(...names) {
    const paths = names.map((name) => `static/${name}.js?v=${cascadefree.version}`);
    return Promise.all(paths.map(cascadefree.loadScript));
  },

  // Appends a copy of a <template> to `parent`, and returns its slots by name.
  place(name, parent) {
    const copy = document.getElementById(name).content.cloneNode(true);
    const slots = [...copy.querySelectorAll("[data-slot]")].map((node) => [
      node.dataset.slot,
      node,
    ]);
    parent.append(copy);
    return Object.fromEntries(slots);
  },

  // Says in `parent` what is going on until `work` is done, and what would do it in a terminal.
  async working(parent, { doing, command }, work) {
    const { element } = cascadefree;
    const note = element("p", { className: "quiet working" }, `${doing}…`);
    note.setAttribute("role", "status");
    if (command) note.append(" If this takes long, run ", element("code", {}, command), ".");
    parent.append(note);
    try {
      return await work();
    } finally {
      note.remove();
    }
  },

  // These errors say that a script cannot run, not that the input is wrong: see browser_check.js.
  reportIfFault(error) {
    if (error instanceof TypeError || error instanceof ReferenceError)
      dispatchEvent(new Event("scriptfault"));
  },

  // Fills a page's `results` by `answer`, or with the template "problem", and marks them as done.
  async answerIn(results, answer) {
    try {
      await answer();
    } catch (error) {
      cascadefree.reportIfFault(error);
      cascadefree.place("problem", results).message.textContent = error.message;
    } finally {
      results.dataset.state = "done";
    }
  },

  breathedAt: 0,

  // Long work awaits this often, so that the page gets a turn every 30 ms.
  async breathe() {
    if (performance.now() - cascadefree.breathedAt < 30) return;
    await new Promise((resume) => setTimeout(resume));
    cascadefree.breathedAt = performance.now();
  },

  download(name, text, type = "text/plain") {
    const href = URL.createObjectURL(new Blob([text], { type }));
    cascadefree.element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },
};

if (document.getElementById("entry")) {
  cascadefree.loadStatic(
    "recurrence",
    ...(document.querySelector(".by-n") ? ["rules"] : []),
    "entry/buttons",
  );
}

for (const link of document.querySelectorAll('a[href*="definitions.html#"]')) {
  let note;
  link.setAttribute("aria-expanded", false);
  link.addEventListener("click", async (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (!cascadefree.glossary) await cascadefree.loadStatic("glossary");
    if (!note) {
      const { title, text } = cascadefree.glossary[link.hash.slice(1)];
      const inList = link.closest("dt");
      const source = cascadefree.element("a", { href: link.href }, title);
      const properties = { className: "explanation", hidden: true };
      note = cascadefree.element(inList ? "dd" : "p", properties, source, ". ", text);
      (inList?.nextElementSibling ?? link.closest("dd, p, h2, h3")).after(note);
    }
    note.hidden = !note.hidden;
    link.setAttribute("aria-expanded", !note.hidden);
  });
}

cascadefree.addCopyButton = (block) => {
  const button = cascadefree.element("button", {}, "Copy");
  button.setAttribute("aria-label", `Copy the ${block.dataset.copy}`);
  const frame = cascadefree.element("div", { className: "copyable" });
  block.replaceWith(frame);
  frame.append(block, button);
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(block.textContent);
      button.textContent = "Copied";
    } catch {
      // The clipboard is closed to pages that are not served securely.
      getSelection().selectAllChildren(block);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
};

document.querySelectorAll("pre[data-copy]").forEach(cascadefree.addCopyButton);
