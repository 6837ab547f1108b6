import type { JSX } from "preact";
import type { TableChange } from "../generated/salmoncast";
import { count, plural } from "../shared/format";
import type { Receipt } from "./store";

function describe({ added, replaced, removed, unchanged }: TableChange): string {
  const parts = [
    [added, "added"],
    [replaced, "replaced"],
    [removed, "removed"],
    [unchanged, "already there"],
  ] as const;
  const words = parts
    .filter(([rows]) => rows > 0)
    .map(([rows, what], index) => `${index === 0 ? plural(rows, "row") : count(rows)} ${what}`);
  return words.join(", ") || "no rows";
}

/** What a load did to each table. */
export function Changes({ changes }: Pick<Receipt, "changes">): JSX.Element {
  return (
    <ul class="plain">
      {changes.map((change) => (
        <li key={change.table}>
          <strong>{change.title}:</strong> {describe(change)}
        </li>
      ))}
    </ul>
  );
}

/** A load's notes, without the counts that `Changes` shows. */
export const notesOf = ({ warnings }: Receipt): Receipt["warnings"] =>
  warnings.filter(({ code }) => code !== "loaded");
