// All that a search answers. pipeline/search.py and topics.py do the same from the database.
"use strict";

{
  const { index, parseQuery, hitsOf, hitsByN, reworded, QueryError, UnreadListError } = cascadefree;
  const MAX_TOPICS = 10;
  const PLAIN_TERMS = /^[([{]?[-0-9,. ]*[)\]}]?$/;

  async function topicsNamed(text) {
    const asked = (text.toLowerCase().match(/[0-9]+(?:\.[0-9]+)*|[a-z]+[0-9]*/g) ?? [])
      .filter((word) => !["the", "of"].includes(word))
      .map((word) => (word === "thm" ? "theorem" : word));
    const isWord = (word) => /^[a-z]{2,}$/.test(word);
    if (text.includes(":") || !asked.some(isWord)) return [];
    const names = (word) => (ours) => ours === word || (isWord(word) && ours.startsWith(word));
    const isNamed = ({ words }) => asked.every((word) => words.some(names(word)));
    return (await index.topics()).filter(isNamed).slice(0, MAX_TOPICS);
  }

  function attempt(text) {
    try {
      return { query: parseQuery(text) };
    } catch (problem) {
      if (!(problem instanceof QueryError)) throw problem;
      return { query: [], problem };
    }
  }

  async function byLength(text, sort) {
    const topics = await topicsNamed(text);
    const { query, problem } = attempt(text);
    const hits = problem ? [] : await hitsOf(query, sort);
    let rewording;
    try {
      rewording = hits.length ? null : reworded(text);
    } catch (error) {
      if (!(error instanceof UnreadListError) || (problem && !topics.length)) throw error;
      const note = `this was searched as it stands, and not as one list: ${error.message}`;
      return { hits, query, topics, notes: PLAIN_TERMS.test(text.trim()) ? [] : [note] };
    }
    const { query: readAs, notes } = rewording ?? {};
    if (!readAs) {
      if (problem && !topics.length) throw problem;
      return { hits, query, topics };
    }
    const other = attempt(readAs);
    if (other.problem) throw problem ?? other.problem;
    if (JSON.stringify(other.query) === JSON.stringify(query)) return { hits, query, topics };
    return { hits: await hitsOf(other.query, sort), query: other.query, topics, readAs, notes };
  }

  const runsOf = (query) => query.filter((g) => g.some((c) => c.field === "seq" && !c.negated));
  const isOneRun = (query) => String(runsOf(query).map((group) => group.length)) === "1";

  function asList(text) {
    try {
      return attempt(reworded(text)?.query ?? "").query;
    } catch (error) {
      if (error instanceof QueryError || error instanceof UnreadListError) return [];
      throw error;
    }
  }

  // Small numbers stand somewhere in most of them, so the reading as a list comes first.
  async function foundByN(text, { query, hits, readAs, notes = [] }) {
    const typed = attempt(text).query;
    const other = readAs ? query : runsOf(typed).length > 1 ? asList(text) : [];
    const first = await hitsByN(other);
    const inARow = isOneRun(other) ? first.length : 0;
    if (readAs && (first.length || hits.length)) return { byN: first, inARow };
    const listed = new Set(first.map(({ entry }) => entry));
    const byN = [...first, ...(await hitsByN(typed)).filter(({ entry }) => !listed.has(entry))];
    const note = "that has no match; the hits by n are for the text as it stands";
    return {
      byN,
      inARow: isOneRun(typed) ? byN.length : inARow,
      notes: readAs && byN.length ? [...notes, note] : notes,
    };
  }

  // The hits by n never change how the text is read for the others.
  cascadefree.answer = async (text, sort = "rank") => {
    cascadefree.requireShort(text);
    // Their shard loads while the others are searched. A failure is met where it is awaited.
    index.byN().catch(() => {});
    const found = await byLength(text, sort).catch((problem) => {
      if (!(problem instanceof QueryError || problem instanceof UnreadListError)) throw problem;
      return { hits: [], query: [], topics: [], problem };
    });
    const ofN = await foundByN(text, found);
    if (found.problem && !ofN.byN.length) throw found.problem;
    // Numbers in a row are a better match than the same in any order.
    const byNLeads = !found.hits.length || (ofN.inARow > 0 && !isOneRun(found.query));
    return { ...found, ...ofN, byNLeads };
  };

  cascadefree.search = async (text) => (await cascadefree.answer(text)).hits;
}
