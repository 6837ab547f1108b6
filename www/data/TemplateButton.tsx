import type { JSX } from "preact";
import { downloadCsv } from "../shared/download";
import { notify } from "../shared/notices";
import { tableOf } from "../shared/Table";
import { run } from "../worker/client";

async function save(table: string): Promise<void> {
  try {
    const report = await run("data", { table, template: true });
    await downloadCsv({ ...tableOf(report, table), name: `${table}-template` });
  } catch (error) {
    notify(`The template could not be saved. ${(error as Error).message}`);
  }
}

/** Saves a CSV file with a table's columns, to fill in. */
export function TemplateButton({ table, title }: { table: string; title: string }): JSX.Element {
  return (
    <button
      type="button"
      class="quiet"
      aria-label={`Save template: ${title}`}
      onClick={() => save(table)}
    >
      Save template
    </button>
  );
}
