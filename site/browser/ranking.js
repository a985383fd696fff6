// Ranks texts against what was typed. The glossary gives the railway's synonyms, and the language file the everyday ones.

/** In lower case, with no accents, and with "ß" as "ss". @param {string} text */
function folded(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toUpperCase().toLowerCase();
}

// The last letter of "pass" is no ending.
const ENDING = new RegExp(`(?<=...)(?!(?<=s)s$)(?:${SITE.search.endings.map((it) => folded(it).replace(/\P{L}/gu, "")).join("|")})$`);

/** No accents, no stops inside an abbreviation, and no endings. @param {string} text */
function stemsOf(text) {
  const bare = folded(text).replace(/\b(can|won|\w+?)n?['’]t\b/g, (_, verb) => `${verb === "won" ? "will" : verb} not`);
  const words = bare.replace(/(?<=\b\p{L})[./](?=[\p{L}\d])|(?<=\d)\/(?=\p{L})/gu, "").match(/[\p{L}\d]+/gu) ?? [];
  return words.map((word) => (/\d/.test(word) ? word : word.replace(ENDING, "").replace(/(?<=..)([^ls\d])\1$/, "$1")));
}

class Ranking {
  /** @param {string[][]} synonyms */
  constructor(synonyms) {
    this.noise = new Set(stemsOf(SITE.search.noise.join(" ")));
    /** The senses of each phrase, as tokens that no word can be. @type {Map<string, string[]>} */
    this.senses = new Map();
    [...SITE.search.synonyms, ...synonyms].forEach((group, number) => {
      for (const phrase of group.map((it) => stemsOf(it).join(" "))) this.senses.set(phrase, [...(this.senses.get(phrase) ?? []), `#${number}`]);
    });
    this.trouble = "#0";
  }

  /** Each word, or the longest phrase that has synonyms, with its senses. @param {string} text */
  terms(text) {
    const stems = stemsOf(text);
    const found = [];
    for (let at = 0; at < stems.length; ) {
      const length = [4, 3, 2].find((n) => at + n <= stems.length && this.senses.has(stems.slice(at, at + n).join(" "))) ?? 1;
      const words = stems.slice(at, (at += length));
      const senses = this.senses.get(words.join(" ")) ?? [];
      if (senses.length || !this.noise.has(words[0])) found.push({ words: words.filter((it) => !this.noise.has(it)), senses });
    }
    return found;
  }

  /** How much each token counts in one page. A word counts for more in a short field. @param {[text: string, weight: number][]} fields */
  weigh(fields) {
    /** @type {Map<string, number>} */
    const weights = new Map();
    for (const [text, weight] of fields) {
      const terms = this.terms(text);
      for (const token of new Set(terms.flatMap((it) => [...it.words, ...it.senses]))) {
        weights.set(token, (weights.get(token) ?? 0) + weight / (1 + Math.log10(1 + terms.length / 4)));
      }
    }
    return weights;
  }

  /** A score for each page, less for one that answers only part of the query. @param {string} query @param {Map<string, number>[]} pages */
  scores(query, pages) {
    const terms = this.terms(query);
    const vocabulary = [...new Set(pages.flatMap((page) => [...page.keys()]))];
    const columns = terms.map(({ words, senses }, number) => {
      // A word may be half typed, or have a slip in it.
      const near = words.map((word) => {
        const longer = word.length > 3 || (number === terms.length - 1 && !vocabulary.includes(word)) ? vocabulary.filter((it) => it !== word && word.length > 2 && it.startsWith(word)) : [];
        return longer.length || senses.length || vocabulary.includes(word) ? longer : vocabulary.filter((it) => oneSlipApart(word, it));
      });
      const column = pages.map((page) => {
        const weight = (/** @type {string} */ token) => page.get(token) ?? 0;
        const literal = words.length ? Math.min(...words.map((word, n) => Math.max(weight(word), ...near[n].map((it) => 0.6 * weight(it))))) : 0;
        return Math.max(literal, ...senses.map((it) => 0.9 * weight(it)));
      });
      const rarity = Math.log(1.5 + pages.length / (1 + column.filter((it) => it > 1).length));
      return column.map((weight) => (rarity * weight) / (weight + 8));
    });
    return pages.map((_, number) => {
      const share = columns.filter((column) => column[number]).length / (terms.length || 1);
      return { score: Math.sqrt(share) * columns.reduce((sum, column) => sum + column[number], 0) };
    });
  }

  /** Whether it speaks of something gone wrong. @param {string} query */
  troubled(query) {
    return this.terms(query).some((it) => it.senses.includes(this.trouble) || it.senses.includes("#1"));
  }
}

/** A letter wrong, missing or extra, or two changed over. Labels are too alike for this. @param {string} typed @param {string} word */
function oneSlipApart(typed, word) {
  if (typed.length < 5 || /\d/.test(typed)) return false;
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  const swapped = typed[at] === word[at + 1] && typed[at + 1] === word[at];
  return [[1, 1], [0, 1], [1, 0], ...(swapped ? [[2, 2]] : [])].some(([ours, theirs]) => typed.slice(at + ours) === word.slice(at + theirs));
}
