// Builds the page's elements. Text always goes in as text.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string | false | null | undefined)[]} children
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  fill(made, ...children);
  return made;
}

/** @param {Element} parent @param {(Node | string | false | null | undefined)[]} children */
function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
}

/** @param {string | Node} label @param {() => void} act */
function button(label, act, kind = "") {
  const made = element("button", { type: "button", class: `button ${kind}` }, label);
  made.addEventListener("click", act);
  return made;
}

/** @param {string} words */
function capital(words) {
  return /^[\p{L}']+( |$)/u.test(words) ? words.charAt(0).toUpperCase() + words.slice(1) : words;
}

/** A form's wording with its $blanks filled. @param {string} text @param {Record<string, string>} typed */
function filledIn(text, typed) {
  return text.replace(/\$(\$|[\p{L}_][\p{L}\p{N}_]*)/gu, (_, name) => (name === "$" ? "$" : typed[name] || "…"));
}
