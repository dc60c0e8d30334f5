export type Child = Node | string | false | undefined;
/** A function is a listener (`onclick`); `false` and `undefined` take the attribute away. */
export type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => unknown)>;

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value as EventListener);
    else if (value === false || value === undefined) element.removeAttribute(name);
    // A strict Content-Security-Policy forbids the attribute, but not the property.
    else if (name === "style") (element as HTMLElement).style.cssText = String(value);
    else {
      // Writing an unchanged value would still make the browser restyle and repaint.
      const text = value === true ? "" : String(value);
      if (element.getAttribute(name) !== text) element.setAttribute(name, text);
    }
  }
}

export function setChildren(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Makes an HTML element. Strings become text, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  setChildren(element, ...children);
  return element;
}

/** Makes an SVG element. */
export function s<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  setAttributes(element, attributes);
  setChildren(element, ...children);
  return element;
}

/** Whether keys pressed on this target are text. */
export function isTyping(target: EventTarget | null): boolean {
  return (
    target instanceof Element && target.matches("textarea, select, input:not([type=range], [type=checkbox])")
  );
}

/** Where a pointer is, measured from the element's top left corner. */
export function pointIn(element: Element, pointer: { clientX: number; clientY: number }): [number, number] {
  const { left, top } = element.getBoundingClientRect();
  return [pointer.clientX - left, pointer.clientY - top];
}

/** Whether the wheel belongs to the page, or to the page around its frame, rather than to a figure. */
export function pageScrolls(): boolean {
  return window.parent !== window || document.documentElement.scrollHeight > innerHeight + 1;
}

export function prefersReducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
