// All that the site says about a question, in the templates of partials/_question.html.
"use strict";

{
  const { address, working, element, place, cards, firstTerms, saveBFile, addCopyButton } =
    cascadefree;
  const {
    InputError,
    TooLargeError,
    Budget,
    parseQuestion,
    readNumber,
    understood,
    abridged,
    typeset,
  } = cascadefree.questions;
  const { counted, termsByN, seriesByLength, chainOf, commandFor } = cascadefree.questions;
  const { inAll, isOneValue, termsByLength, holdsFor, workedRows } = cascadefree.questions;
  const SHOWN_TERMS = 20;
  // A sequence by n shows its pattern only over more terms, which are plotted if they come cheaply.
  const [PLOTTED_BY_N, STEPS_FOR_PLOT] = [129, 1_000_000];
  const USUAL_SAMPLE_INDEX = { length: 4, at: 19 };

  function showProblem(parent, { message }, askAddress) {
    const slots = place("faulty-question", parent);
    slots.message.textContent = message;
    slots.length.hidden = !message.endsWith("--length");
    if (askAddress) Object.assign(slots.ask, { href: askAddress, hidden: false });
  }

  // The link keeps what else was typed.
  function showRepair(parent, { opening, offer, repair }, parameters) {
    const slots = place("faulty-question", parent);
    const length = repair.length === null ? {} : { length: repair.length };
    const href =
      cascadefree.root + address.of("ask.html", { ...parameters, q: repair.text, ...length });
    slots.message.textContent = opening;
    Object.assign(slots.repair, { href, textContent: offer, hidden: false });
  }

  function showTooLarge(parent, what, { message }, command) {
    const slots = place("large-question", parent);
    slots.what.textContent = what;
    slots.reason.textContent = message;
    slots.command.textContent = command;
    addCopyButton(slots.command);
  }

  // Null, with the reason shown in `notes`, if this part cannot be counted. Other parts still may be.
  async function attempt({ notes, text }, what, options, work) {
    const command = commandFor("count", text, options);
    try {
      return await working(notes, { doing: "Counting", command }, work);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (notes.textContent.includes(error.message)) return null;
      if (error instanceof TooLargeError) showTooLarge(notes, what, error, command);
      else showProblem(notes, error);
      return null;
    }
  }

  async function showValue(asked) {
    const { slots, question, length, n, options } = asked;
    const count = await attempt(asked, "This value", options, () => counted(question, length, n));
    if (count === null) return;
    if (n !== null) slots.place.textContent = `At n = ${abridged(n)}`;
    else if (length !== null) slots.place.textContent = `At L = ${length}`;
    slots.value.textContent = count;
    slots.card.dataset.count = count;
    slots.valuePart.hidden = false;
    if (count) showSampleCommand(asked, options);
    if (question.operands.length) return;
    slots.columns.append(...workedRows(question, n ?? 0n));
    slots.columnsPart.hidden = !slots.columns.hasChildNodes();
  }

  async function showInAll(asked) {
    const { slots, question } = asked;
    const count = await attempt(asked, "This question", {}, () => inAll(question));
    if (count === null) return;
    slots.inAll.textContent = slots.card.dataset.inAll = count;
    slots.inAllPart.hidden = false;
    slots.understood.textContent = understood(question, null, null, true);
    if (count) showSampleCommand(asked, {});
  }

  async function showHoldsFor(asked, options) {
    const { slots, question, length } = asked;
    const work = () => holdsFor(question, SHOWN_TERMS + 1, length);
    const found = await attempt(asked, "The list of n", options, work);
    if (!found) return;
    const shown = found.slice(0, SHOWN_TERMS);
    const end = found.length > SHOWN_TERMS ? "…" : "and no other";
    slots.holdsFor.textContent = found.length ? [...shown, end].join(", ") : "none";
    slots.card.dataset.holdsFor = shown;
    slots.holdsForPart.hidden = false;
  }

  function showSampleCommand({ slots, text, question }, options) {
    if (!slots.samplePart.hidden || question.isTotal || !question.operands.length) return;
    slots.sample.textContent = commandFor("sample", text, options);
    slots.samplePart.hidden = false;
  }

  // The usual index if anything is counted there, or else the first at which something is.
  function offerSamples(asked, terms, option) {
    const usual = USUAL_SAMPLE_INDEX[option];
    const index = terms[usual] ? usual : terms.findIndex((term, i) => term && i > 0);
    if (index > 0) showSampleCommand(asked, { ...asked.options, at: "", [option]: String(index) });
  }

  function showTerms({ slots }, terms, indexName, save) {
    cards.showTerms(slots, terms.slice(0, SHOWN_TERMS));
    cards.showPlot(slots, terms, indexName);
    Object.assign(slots.bfile, { onclick: save, hidden: !save });
    slots.termsPart.hidden = false;
  }

  // Long bounds make a long recurrence, which those who give them do not need.
  async function showFirstTerms(asked) {
    const work = () => termsByLength(asked.question, SHOWN_TERMS);
    const terms = await attempt(asked, "This sequence", {}, work);
    if (terms) showTerms(asked, terms, "L", null);
  }

  async function showByLength(asked) {
    const { slots, question } = asked;
    await showInAll(asked);
    const isBounded = !slots.inAllPart.hidden;
    const what = isBounded ? "Its recurrence" : "This sequence";
    const series = await attempt(asked, what, {}, () => seriesByLength(question));
    if (!series && isBounded) await showFirstTerms(asked);
    if (!series) return;
    const { numerator, signature } = series;
    const terms = firstTerms(numerator, signature, SHOWN_TERMS + signature.length).map(BigInt);
    const save = () => saveBFile("question", numerator, signature);
    showTerms(asked, terms.slice(0, SHOWN_TERMS), "L", save);
    offerSamples(asked, terms, "length");
    cards.showSeries(slots, series);
    slots.card.dataset.signature = signature;
    slots.seriesPart.hidden = false;
    await cards.showStored(slots, series);
  }

  async function firstTermsByN({ question, length }) {
    try {
      return await termsByN(question, PLOTTED_BY_N, length, new Budget(STEPS_FOR_PLOT));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return termsByN(question, SHOWN_TERMS, length);
    }
  }

  async function saveByN({ slots, text, question, length, options }) {
    slots.bfile.disabled = true;
    const [list, firstIndex] = question.isTrueOrFalse ? [holdsFor, 1] : [termsByN, 0];
    const terms = await attempt(
      { text, notes: slots.saving },
      "The b-file",
      { length: options.length, bfile: true },
      () => list(question, cascadefree.B_FILE_TERMS, length),
    );
    if (!terms) return;
    // A list of terms is a series with no denominator.
    saveBFile("question", terms, [], firstIndex);
    slots.bfile.disabled = false;
  }

  async function showByN(asked) {
    const options = { length: asked.options.length };
    if (asked.question.isTrueOrFalse) await showHoldsFor(asked, options);
    const terms = await attempt(asked, "This sequence", options, () => firstTermsByN(asked));
    if (!terms) return;
    showTerms(asked, terms, "n", () => saveByN(asked));
    offerSamples(asked, terms, "at");
    if (asked.length === null)
      await cascadefree.questions.showStoredByN(asked.slots, asked.question, terms);
  }

  async function showChain(asked) {
    const { slots, question } = asked;
    const chain = await attempt(asked, "The carry chain", {}, () => chainOf(question));
    if (!chain) return;
    const carries = chain.carries.map(typeset);
    const heading = (scope) => (text) => element("th", { scope }, text);
    const cell = (count) => element("td", {}, String(count));
    slots.chain.append(
      element("tr", {}, ...["to \\ from", ...carries].map(heading("col"))),
      ...chain.matrix.map((row, i) =>
        element("tr", {}, heading("row")(carries[i]), ...row.map(cell)),
      ),
    );
    const shares = chain.stationary.map(({ top, bottom }) =>
      bottom > 1n ? `${top}/${bottom}` : top,
    );
    slots.law.textContent = shares.map((share, i) => `carry ${carries[i]}: ${share}`).join(", ");
    slots.chainPart.hidden = false;
  }

  function read({ q: text, length = "", at = "" }) {
    const number = (typed, subject) => (typed ? readNumber(typed, subject) : null);
    return {
      text,
      options: { length, at },
      question: parseQuestion(text),
      length: number(length, "the length"),
      n: number(at, "the value of n"),
    };
  }

  async function fill(asked) {
    const { slots, question, length, n } = asked;
    slots.card.dataset.question = asked.text;
    const isByLength = !question.hasN && question.operands.length > 0;
    slots.understood.textContent = understood(question, isByLength ? null : length);
    slots.card.querySelectorAll("pre").forEach(addCopyButton);
    for (const note of await cascadefree.questions.notesOn(asked.text, length, n)) {
      slots.readings.append(element("p", { className: "explanation" }, `Note: ${note}`));
    }
    if (isOneValue(question, length, n)) await showValue(asked);
    if (question.hasN) await showByN(asked);
    if (isByLength) await showByLength(asked);
    // A written number makes the columns depend on each other.
    const hasChain = question.isBare && !question.written.length;
    if (hasChain && !slots.termsPart.hidden) await showChain(asked);
    cards.boundLongParts(slots.card);
  }

  // `parameters` are those of ask.html: the question `q`, and perhaps `length` and `at`, as typed.
  cascadefree.questions.showQuestion = async (parent, parameters, { linksToAsk = false } = {}) => {
    const askAddress = cascadefree.root + address.of("ask.html", parameters);
    try {
      const [asked, slots] = [read(parameters), place("answer", parent)];
      slots.address.textContent = askAddress;
      Object.assign(slots.ask, { href: askAddress, hidden: !linksToAsk });
      await fill({ ...asked, slots, notes: slots.notes });
    } catch (error) {
      cascadefree.reportIfFault(error);
      const { q: text, ...options } = parameters;
      if (error instanceof TooLargeError)
        showTooLarge(parent, "This question", error, commandFor("count", text, options));
      else if (error.repair) showRepair(parent, error, parameters);
      else showProblem(parent, error, linksToAsk && askAddress);
    }
  };
}
