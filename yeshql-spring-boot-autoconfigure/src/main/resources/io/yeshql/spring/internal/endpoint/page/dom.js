// Elements are only ever built from nodes and text, never from markup, so users' text cannot become HTML.

/** h('a.name', {href}, 'text', child). A function is a listener; null, false and '' are left out. */
export function h(selector, ...content) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const item of content.flat(Infinity)) {
    if (typeof item === 'string' || item instanceof Node) {
      element.append(item);
    } else if (item) {
      setAttributes(element, item);
    }
  }
  return element;
}

function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name, value);
    } else if (value != null) {
      element.setAttribute(name, value);
    }
  }
}

const updates = new WeakMap();

/** Fills an element now and at each refresh, which thereby leaves focus, selection and scrolling alone. */
export function live(element, update) {
  element.dataset.live = '';
  updates.set(element, update);
  update(element);
  return element;
}

export function refreshLive() {
  document.querySelectorAll('[data-live]').forEach(element => updates.get(element)(element));
}

export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/** Replaces an element's children, and gives the focus back to the one with the same data-key. */
export function refill(element, children) {
  const key = element.contains(document.activeElement) && document.activeElement.dataset.key;
  element.replaceChildren(...children.filter(Boolean));
  if (key) {
    element.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({preventScroll: true});
  }
}
