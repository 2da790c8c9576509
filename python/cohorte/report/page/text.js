// Numbers and sentences, in the page's language.
"use strict";

const LANGUAGE = document.documentElement.lang;
const PLURALS = new Intl.PluralRules(LANGUAGE);
let report; // what all zones share

const formats = new Map();
function formatted(value, options = {}) {
  const key = JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(LANGUAGE, { signDisplay: "negative", ...options }));
  return Number.isFinite(value) ? formats.get(key).format(value).replace("-", "−").replace(/(\d)%/, "$1\u00a0%") : "–";
}

const places = (count) => ({ minimumFractionDigits: count, maximumFractionDigits: count });
const FORMAT = {
  whole: (value) => formatted(value, places(0)),
  tenths: (value) => formatted(value, places(1)),
  hundredths: (value) => formatted(value, places(2)),
  share: (value) => formatted(value, { style: "percent", ...places(1) }),
  change: (value) => formatted(value, { signDisplay: "exceptZero", ...places(0) }),
  growth: (value) => formatted(value, { style: "percent", signDisplay: "exceptZero", ...places(1) }),
};

/** A figure in a sentence: it stands out, and it sets the number of the words that follow it. */
const stated = (value, format = FORMAT.whole) => ({ text: format(value), value });

/** States counts to the unit that leaves four significant figures in `size`: a projection knows no more. */
function rounder(size) {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(Math.max(Math.abs(size), 1))) - 3);
  return (value) => stated(Math.round(Math.abs(value) / unit) * unit);
}

/**
 * A text of the catalogue, as a list of pieces. {name} is a fact, and [one|many] agrees with the figure before it.
 * Facts are never read as templates, so a zone's name stays what it is.
 */
function sentence(code, facts = {}) {
  let last = 2;
  return report.texts[code].split(/(\{\w+\}|\[[^\]]*\|[^\]]*\])/).flatMap((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece[0] === "[") return piece.slice(1, -1).split("|")[PLURALS.select(last) === "one" ? 0 : 1];
    const fact = facts[piece.slice(1, -1)];
    if (fact === undefined) throw new Error(`${code} lacks ${piece}`);
    last = fact.value ?? last;
    return typeof fact === "number" ? String(fact) : fact;
  });
}

const plain = (pieces) => pieces.map((piece) => piece.text ?? piece).join("");
const say = (code, facts) => plain(sentence(code, facts));
const paragraph = (...sentences) => sentences.filter(Boolean).flatMap((pieces, index) => (index ? [" ", ...pieces] : pieces));
const listed = (items) => new Intl.ListFormat(LANGUAGE === "en" ? "en-GB" : LANGUAGE).format(items);

/** The first and last ages of a group written as "06-10", "18" or "75+". */
function agesOf(group) {
  const [first, last] = group.match(/\d+/g).map(Number);
  return [first, group.endsWith("+") ? Infinity : (last ?? first)];
}

const middleOf = (fiveYearGroup) => agesOf(fiveYearGroup)[0] + 2.5;

function ageLabel(group) {
  const [first, last] = agesOf(group);
  if (last === Infinity) return say("page_ages_over", { first });
  return first === last ? say("page_age_single", { age: stated(first) }) : say("page_ages_between", { first, last });
}
