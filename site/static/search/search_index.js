// Reading the search index, one shard at a time. site/search_index.py writes and describes it.
"use strict";

{
  const RELOAD_PAUSE_MS = 10_000;
  const arrived = new Map();
  const shards = new Map();
  let isReloading = false;
  cascadefree.shardLoaded = (name, data) => arrived.set(name, data);

  // The site has changed under this page, so fetch the page again. The promise never settles, as
  // the page is going; if reloading did not help a moment ago, it fails instead.
  function startAfresh(problem) {
    if (isReloading) return new Promise(() => {});
    if (Date.now() - (history.state?.reloadedAt ?? 0) < RELOAD_PAUSE_MS) throw problem;
    history.replaceState({ reloadedAt: Date.now() }, "");
    isReloading = true;
    location.reload();
    return new Promise(() => {});
  }

  // The time in its address keeps every cache from answering.
  async function currentManifest() {
    await cascadefree.loadScript(`index/current.js?t=${Date.now()}`);
    const current = arrived.get("manifest");
    if (current.scripts === cascadefree.version) return current;
    return startAfresh(new Error("This page is older than the site's index; please reload it"));
  }

  let loadedManifest;
  const manifest = () => (loadedManifest ??= currentManifest());

  async function loadShard(name) {
    const { folder } = await manifest();
    await cascadefree.loadScript(`${folder}/${name}.js`).catch(startAfresh);
    return arrived.get(name);
  }

  function shard(name, decode = (data) => data) {
    if (!shards.has(name)) shards.set(name, loadShard(name).then(decode));
    return shards.get(name);
  }

  const named = (fields, row) => Object.fromEntries(row.map((value, i) => [fields[i], value]));

  function decodeSystem(row, ids, { systemFields, kinds }) {
    const facts = named(systemFields, row);
    const [family, title, wording] = kinds[facts.kind];
    const [gen, prop, kill] = facts.triple || [];
    const numbers = facts.numbers.split(" ");
    return {
      ...facts,
      ...{ family, title, gen, prop, kill, ids },
      bound: family === "ripple" ? facts.dimension - 1 : undefined,
      k: facts.k || undefined,
      n: facts.n || undefined,
      names: facts.names || [],
      description: wording.replace(/#/g, () => numbers.shift()),
    };
  }

  // A row of facts, or the longer row of a record, as an object.
  function decodeSequence(row, layout) {
    const facts = named(layout.sequenceFields, row);
    return {
      ...facts,
      chebyshev: layout.statuses[facts.status],
      horizon: layout.horizon,
      mayFall: facts.may_fall,
      numerator: facts.numerator?.split(","),
      signature: facts.signature?.split(","),
      systems: facts.systems.map((system, i) =>
        decodeSystem(system, facts.system_ids?.[i], layout),
      ),
    };
  }

  async function sequences(name) {
    const layout = await manifest();
    return shard(name, (rows) => rows.map((row) => decodeSequence(row, layout)));
  }

  async function record(number) {
    const { recordStarts } = await manifest();
    const place = recordStarts.findLastIndex((start) => start <= number);
    return (await sequences(`records-${place}`))[number - recordStarts[place]];
  }

  async function facts(number) {
    const { factsPerShard } = await manifest();
    return (await sequences(`facts-${Math.floor(number / factsPerShard)}`))[number % factsPerShard];
  }

  function crc32(text) {
    let crc = -1;
    for (const byte of new TextEncoder().encode(text)) {
      crc ^= byte;
      for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    }
    return ~crc >>> 0;
  }

  // The sequences that may have this key. Hashes can collide, so records must confirm them.
  async function mayHaveKey(key) {
    const digest = crc32(key);
    const postings = await shard(`keys-${digest % (await manifest()).keyShards}`);
    return postings[digest.toString(16)] ?? [];
  }

  function decodeTails(base64) {
    const bytes = atob(base64);
    const byte = (i) => bytes.charCodeAt(i);
    const value = (_, i) => (byte(3 * i) << 16) | (byte(3 * i + 1) << 8) | byte(3 * i + 2);
    return Float64Array.from({ length: bytes.length / 3 }, value);
  }

  // Runs each recurrence modulo the prime, and keeps the sequences that meet the residue.
  function meeting(values, residue, { prime, horizon }) {
    const found = [];
    const terms = new Float64Array(horizon);
    // Each sequence has its number and its order r, then r of its numerator and r of its signature.
    for (let at = 0; at < values.length; at += 2 * values[at + 1] + 2) {
      const order = values[at + 1] | 0;
      terms[0] = values[at + 2];
      for (let index = 1; index < horizon; index++) {
        let sum = index < order ? values[at + 2 + index] : 0;
        const reach = Math.min(index, order);
        for (let i = 1; i <= reach; i++) sum += values[at + 1 + order + i] * terms[index - i];
        terms[index] = sum - Math.floor(sum / prime) * prime;
        if (terms[index] === residue) {
          found.push(values[at]);
          break;
        }
      }
    }
    return found;
  }

  // The sequences that may have this term, indexed or later. An a(0) of 1 does not count.
  async function mayHaveTerm(term) {
    if (term.startsWith("-")) return [];
    const layout = await manifest();
    const residue = Number(BigInt(term) % BigInt(layout.prime));
    const late = layout.tailDigits
      .filter((digits) => digits <= term.length)
      .map(async (_, i) => meeting(await shard(`tails-${i}`, decodeTails), residue, layout));
    return (await Promise.all([mayHaveKey(term), ...late])).flat();
  }

  // The stored sequences with this key that pass a test of their record.
  async function having(key, test) {
    return (await Promise.all((await mayHaveKey(key)).map(record))).find(test);
  }

  // The stored sequence and system with this label, if there are any.
  async function labelled(label) {
    const isIt = (system) => system.ids[0] === label;
    const sequence = await having(label, ({ id, systems }) => id === label || systems.some(isIt));
    return sequence && { sequence, system: sequence.systems.find(isIt) ?? sequence.systems[0] };
  }

  function withFraction(numerator, signature) {
    const isIt = (sequence) =>
      `${sequence.numerator}/${sequence.signature}` === `${numerator}/${signature}`;
    return having(`signature:${signature.join().replace(/(,0)+$/, "")}`, isIt);
  }

  const topics = () => shard("topics");
  const byN = () => shard("by-n");

  cascadefree.index = {
    topics,
    byN,
    labelled,
    withFraction,
    manifest,
    record,
    facts,
    mayHaveKey,
    mayHaveTerm,
  };
}
