import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { plural } from "../shared/format";
import { Warnings } from "../shared/Result";
import { loads, replaceLoads } from "../worker/client";
import type { Load } from "../worker/protocol";
import { Changes, notesOf } from "./Receipt";
import { receipts } from "./store";

function Entry({ load, remove }: { load: Load; remove: () => void }): JSX.Element {
  const names = load.files.map((file) => file.name).join(", ");
  const receipt = receipts.get(load);
  const notes = receipt ? notesOf(receipt) : [];
  return (
    <li class="card">
      <div>
        <h3>{names}</h3>
        {load.mode === "replace" && <p class="note">Loaded in place of the earlier rows</p>}
        {receipt && <Changes changes={receipt.changes} />}
        {notes.length > 0 && (
          <details class="more">
            <summary>{plural(notes.length, "note")}</summary>
            <Warnings warnings={notes} />
          </details>
        )}
      </div>
      <button type="button" class="quiet" aria-label={`Remove ${names}`} onClick={remove}>
        Remove
      </button>
    </li>
  );
}

/** The loads in force, each of which can be taken out again. */
export function LoadList({ onRemove }: { onRemove: () => void }): JSX.Element {
  const [removal, setRemoval] = useState<{ before: readonly Load[]; after: readonly Load[] }>();
  const heading = useRef<HTMLHeadingElement>(null);
  const current = loads.value;

  const change = (next: readonly Load[]) => {
    // The button that was pressed is about to go.
    heading.current?.focus();
    replaceLoads(next);
  };
  const keep = (after: readonly Load[]) => {
    setRemoval({ before: current, after });
    change(after);
    onRemove();
  };
  return (
    <section class="stack">
      <h2 ref={heading} tabIndex={-1}>
        Your files
      </h2>
      {current.length === 0 ? (
        <p class="note">None. Every result rests on the bundled figures alone.</p>
      ) : (
        <ol class="plain loads">
          {current.map((load, index) => (
            <Entry key={index} load={load} remove={() => keep(current.filter((o) => o !== load))} />
          ))}
        </ol>
      )}
      <div class="actions">
        {current.length > 0 && (
          <button type="button" onClick={() => keep([])}>
            Restore the bundled figures
          </button>
        )}
        {removal?.after === current && (
          <button type="button" onClick={() => change([...removal.before])}>
            Undo
          </button>
        )}
      </div>
    </section>
  );
}
