// The files that a view reads: a place to drop them, and which are in.
import "./tags.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { FileDrop } from "../data/FileDrop";
import { LoadList } from "../data/LoadList";
import { TemplateButton } from "../data/TemplateButton";
import type { TableSummary } from "../generated/salmoncast";
import { plural } from "../shared/format";
import { loads } from "../worker/client";
import { useReport } from "../worker/useReport";

/** Table names, each with what it is for. The first two are needed. */
export type Wanted = readonly (readonly [table: string, purpose: string])[];

export interface Brought {
  /** True until one of the needed tables is loaded; `undefined` while that is being found out. */
  example?: boolean;
  tables: readonly (TableSummary & { purpose: string })[];
  pending: boolean;
}

export function useBrought(wanted: Wanted): Brought {
  const { report, error, pending } = useReport("data", { list: true });
  const tables = wanted.flatMap(([name, purpose]) =>
    (report?.catalog ?? []).filter((one) => one.name === name).map((one) => ({ ...one, purpose })),
  );
  const example = report || error ? tables.slice(0, 2).every(({ yours }) => !yours) : undefined;
  return { example, tables, pending };
}

export function Files(props: { prompt: string; brought: Brought }): JSX.Element {
  // A removal starts the drop zone afresh, as its last message may no longer hold.
  const [removals, setRemovals] = useState(0);
  return (
    <div class="stack" aria-busy={props.brought.pending}>
      <FileDrop key={removals} prompt={props.prompt} />
      <details class="more">
        <summary>Which files, and which are loaded</summary>
        <div class="stack">
          <ul class="plain wanted">
            {props.brought.tables.map(({ name, title, purpose, yours, columns }) => (
              <li key={name}>
                <p>
                  <strong>{title}:</strong>{" "}
                  {yours ? `${plural(yours, "row")} of yours` : "none of yours"}
                </p>
                <p class="note">
                  {purpose} Columns:{" "}
                  {columns.flatMap((one) => (one.required ? [one.name] : [])).join(", ")}.
                </p>
                <TemplateButton table={name} title={title} />
              </li>
            ))}
          </ul>
          {(loads.value.length > 0 || removals > 0) && (
            <LoadList onRemove={() => setRemovals(removals + 1)} />
          )}
        </div>
      </details>
    </div>
  );
}
