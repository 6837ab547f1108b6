/** Scrolls to a part of the view and moves the focus there, opening it if it is a section. */
export function reveal(id: string): void {
  const part = document.getElementById(id);
  if (part instanceof HTMLDetailsElement) part.open = true;
  (part?.querySelector<HTMLElement>(":scope > summary") ?? part)?.focus({ preventScroll: true });
  // A section draws its content only once it is open, and the page may be too short until then.
  setTimeout(() => part?.scrollIntoView({ block: "start" }), 50);
}
