// Finds the pages that answer a query, and puts them in order. docs/contributing/search.md explains the weights.

import { readQuery } from "./search-query.js";

// What a match is worth in each role. In a name, that is for a query that fills it.
const NAMES = { code: 16, citation: 10, title: 8, keyword: 7, heading: 5 };
const PROSE = { figures: 3.5, summary: 2.5, text: 1.6 };
const KINDS = { Manual: 0.3, Note: 0.6, "Rate table": 0.5, Calculator: 0.8, Figure: 0.7, Tool: 0.9, List: 0.9 };
const HOME_BOOK = 3;
const UNNAMED_BOOK = 0.15;
const LEAST_SHARE = 0.4;
const LEAST_OF_BEST = 0.06;

/** Results, best first, as `{page, part, others, terms, whole}`. `home` is the id of the book that the reader is in. */
export function search(text, shelves, home) {
  const query = readQuery(text, shelves);
  const matches = match(query, shelves);
  const weights = rarity(query, matches, shelves);
  const pages = new Map();
  for (const [field, found] of matches) {
    if (!pages.has(field.page)) pages.set(field.page, new Map([[undefined, []]]));
    const parts = pages.get(field.page);
    if (!parts.has(field.part)) parts.set(field.part, []);
    parts.get(field.part).push({ role: field.role, terms: found.terms, scores: fieldScores(field, found) });
  }
  const results = [...pages].map(([page, parts]) => pageResult(page, parts, query, weights)).filter(Boolean);
  for (const result of results) {
    const { id, historical } = result.page.book;
    if (query.books) result.score *= query.books.has(id) ? 1 : UNNAMED_BOOK;
    else if (home && id === home && result.whole) result.score *= HOME_BOOK;
    if (historical) result.score *= 0.95;
  }
  const best = results.reduce((most, result) => Math.max(most, result.score), 0);
  return varied(results.filter((result) => result.score >= best * LEAST_OF_BEST), query.books ? null : home);
}

/** For each field that holds any of the query: each word's best worth and count, and the terms that matched. */
function match({ words, ways }, shelves) {
  const matches = new Map();
  for (const { terms, worth, covers } of ways) {
    for (const field of shelves.flatMap((shelf) => shelf.fields.get(terms[0]) ?? [])) {
      for (let at = -1; (at = field.terms.indexOf(terms[0], at + 1)) >= 0; ) {
        if (!terms.every((each, n) => field.terms[at + n] === each)) continue;
        if (!matches.has(field)) matches.set(field, { worths: words.map(() => 0), places: words.map(() => new Set()), terms: new Set() });
        const found = matches.get(field);
        for (const each of terms) found.terms.add(each);
        for (const n of covers) {
          found.worths[n] = Math.max(found.worths[n], worth);
          found.places[n].add(at);
        }
      }
    }
  }
  return matches;
}

/** Each word's share of the query. A word that many fields hold tells less. */
function rarity({ words }, matches, shelves) {
  const size = shelves.reduce((sum, shelf) => sum + shelf.size, 0);
  const counts = words.map(() => 0);
  for (const { worths } of matches.values()) worths.forEach((worth, n) => (counts[n] += worth >= 0.9));
  const weights = counts.map((count, n) => Math.log(1.5 + size / (count + 20)) * (words[n].optional ? 0.15 : 1));
  const total = weights.reduce((sum, weight, n) => sum + (words[n].optional ? 0 : weight), 0);
  return weights.map((weight) => weight / total);
}

function fieldScores({ role, terms }, found) {
  if (role in NAMES) {
    const filled = terms.filter((each) => found.terms.has(each)).length / terms.length;
    return found.worths.map((worth) => worth * NAMES[role] * (0.3 + 0.7 * filled));
  }
  const dilution = role === "figures" ? 0.3 : 0.5 + terms.length / 100;
  return found.worths.map((worth, n) => {
    const count = found.places[n].size;
    // Only the figures in a rate's text count for more than prose, not the words between them.
    const weight = role === "figures" && ![...found.terms].some((each) => /\d/.test(each)) ? PROSE.text / 2 : PROSE[role];
    return (worth * weight * count) / (count + dilution);
  });
}

/** How well some fields answer the query together, and the share of it that they hold. */
function judge(fields, { words }, weights) {
  let [score, share] = [0, 0];
  for (const [n, word] of words.entries()) {
    const [best = 0, next = 0] = fields.map(({ scores }) => scores[n]).sort((a, b) => b - a);
    if (!best && word.exact) return { score: 0, share: 0 };
    score += weights[n] * (best + next / 4);
    if (best && !word.optional) share += weights[n];
  }
  return { score: score * share ** 2, share };
}

function pageResult(page, parts, query, weights) {
  const head = parts.get(undefined);
  const loose = { words: query.words.map((word) => ({ ...word, exact: false })) };
  // What the title and code say is true of every part, so it is left out when choosing between parts.
  const named = query.words.map((_, n) => head.some(({ role, scores }) => ["code", "title"].includes(role) && scores[n] > 1.5));
  const rest = weights.map((weight, n) => (named[n] ? weight / 10 : weight));
  const judged = [...parts].map(([part, fields]) => {
    const lesser = (KINDS[part?.kind] ?? 1) * (part?.start ? 0.9 : 1);
    const own = part ? fields.map((field) => ({ ...field, scores: field.scores.map((score) => score * lesser) })) : [];
    return { part, ...judge([...head, ...own], query, weights), alone: judge(own, loose, rest).score };
  });
  const best = judged.reduce((a, b) => (b.score > a.score ? b : a));
  if (best.share < LEAST_SHARE) return null;
  const good = judged.filter(({ part, share, alone }) => part && alone > 0.1 && share >= best.share - 1e-9);
  const ordered = good.sort((a, b) => b.alone - a.alone).map(({ part }) => part);
  const atTop = query.words.every((word, n) => named[n] || word.optional);
  const part = atTop ? undefined : (ordered[0] ?? best.part);
  return {
    page,
    part,
    others: ordered.filter((other) => other !== part),
    terms: new Set([...parts.values()].flat().flatMap(({ terms }) => [...terms])),
    whole: best.share > 0.999,
    score: best.score * (KINDS[page.kind] ?? 1) * (1 + Math.min(good.length, 5) / 50),
  };
}

/** Lets each utility's best answer through before one utility's many, or one clause that several schedules repeat. */
function varied(results, home) {
  const byScore = (a, b) => b.score - a.score || a.page.order - b.page.order;
  const seen = new Map();
  const before = (key) => seen.set(key, (seen.get(key) ?? -1) + 1).get(key);
  for (const result of results.sort(byScore)) {
    const { page, part } = result;
    if (page.book.id !== home) result.score *= 0.92 ** Math.min(before(page.book.id), 3);
    if (part && !part.cited) result.score *= 0.8 ** Math.min(before(`${page.book.id} ${part.heading}`), 3);
    if (["Tool", "List"].includes(page.kind) && !part) result.score *= 0.9 ** Math.min(before(` ${page.title}`), 3);
  }
  return results.sort(byScore);
}
