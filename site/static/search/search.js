// All that a search answers. pipeline/search.py and topics.py do the same from the database.
"use strict";

{
  const { index, parseQuery, hitsOf, reworded, QueryError, UnreadListError } = cascadefree;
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

  cascadefree.answer = async (text, sort = "rank") => {
    cascadefree.requireShort(text);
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
  };

  cascadefree.search = async (text) => (await cascadefree.answer(text)).hits;
}
