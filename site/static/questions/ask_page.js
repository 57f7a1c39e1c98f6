// The page "Ask". Its address holds the question, so every answer can be shared.
"use strict";

{
  const { address, questions } = cascadefree;
  const { adjust, written } = questions.writer;
  const [results, form, writer, writing] = ["results", "ask", "writer", "writing"].map((id) =>
    document.getElementById(id),
  );
  const [box, length, at] = ["q", "length", "at"].map((name) => form.elements.namedItem(name));
  const parameters = address.read(() => true);

  // The fields that hold something and apply.
  function given() {
    at.disabled = !/(?<![A-Za-z])n(?![A-Za-z0-9])/.test(box.value.normalize("NFKC"));
    const texts = [...new FormData(form)].map(([name, value]) => [name, value.trim()]);
    return Object.fromEntries(texts.filter(([, text]) => text));
  }

  function write() {
    adjust(writer.elements);
    box.value = written(writer.elements);
    given();
  }

  // A new address loads the page afresh, so the form's choices wait in the tab's storage.
  function keepChoices() {
    const choices = [...writer.elements].map(({ value, checked }) => ({ value, checked }));
    sessionStorage.setItem("writer", JSON.stringify({ question: box.value, choices }));
  }

  function restoreChoices() {
    const kept = JSON.parse(sessionStorage.getItem("writer"));
    if (kept?.question !== box.value) return;
    for (const [i, field] of [...writer.elements].entries()) Object.assign(field, kept.choices[i]);
    writing.open = true;
  }

  function ifStorageIsAllowed(use) {
    try {
      use();
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
    }
  }

  box.addEventListener("input", given);
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    form.requestSubmit();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    address.go("ask.html", given());
  });
  writer.addEventListener("input", write);
  writer.addEventListener("submit", (event) => {
    event.preventDefault();
    write();
    ifStorageIsAllowed(keepChoices);
    form.requestSubmit();
  });

  async function answer() {
    const asked = given();
    if (!asked.q) return;
    document.title = `${asked.q.slice(0, 60)} · ${document.title}`;
    await questions.showQuestion(results, asked);
  }

  for (const slot of document.querySelectorAll("[data-most]")) {
    slot.textContent = questions.thousands(questions.MOST[slot.dataset.most]);
  }
  for (const field of [box, length, at]) field.value = parameters.get(field.name) ?? "";
  writing.open = !box.value;
  ifStorageIsAllowed(restoreChoices);
  adjust(writer.elements);
  answer().finally(() => (results.dataset.state = "done"));
}
