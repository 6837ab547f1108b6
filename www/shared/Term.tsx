import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

/** A technical term in running text, with its meaning one tap away. */
export function Term(props: { means: string; children: ComponentChildren }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="term" aria-expanded={open} onClick={() => setOpen(!open)}>
        {props.children}
      </button>
      {open && <span class="definition">{props.means}</span>}
    </>
  );
}
