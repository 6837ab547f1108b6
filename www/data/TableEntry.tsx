import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { TableSummary } from "../generated/salmoncast";
import { download } from "../shared/download";
import { SelectField, SwitchField } from "../shared/fields";
import { count, plural } from "../shared/format";
import { notify } from "../shared/notices";
import { Result } from "../shared/Result";
import { Table, tableOf } from "../shared/Table";
import { run } from "../worker/client";
import { useReport } from "../worker/useReport";
import { TemplateButton } from "./TemplateButton";

/** More than any bundled table has. */
const MAX_ROWS = 5000;
const ALL_YEARS = 0;

export const rowCount = (table: TableSummary): number =>
  table.published + table.estimated + table.yours;

function yearsOf({ first_year: first, last_year: last }: TableSummary): number[] {
  return first && last ? Array.from({ length: last - first + 1 }, (_, back) => last - back) : [];
}

async function saveWhole(table: string): Promise<void> {
  try {
    download(`${table}.csv`, (await run("data-csv", { table })).csv, "text/csv");
  } catch (error) {
    notify(`The table could not be saved. ${(error as Error).message}`);
  }
}

function Rows({ table }: { table: TableSummary }): JSX.Element {
  const [chosenYear, setYear] = useState(ALL_YEARS);
  const [onlyYours, setOnlyYours] = useState(false);
  const years = yearsOf(table);
  // A load can take away the year or the rows that were chosen.
  const year = years.includes(chosenYear) ? chosenYear : ALL_YEARS;
  const isMixed = table.yours > 0 && table.yours < rowCount(table);
  const answer = useReport("data", {
    table: table.name,
    standing: true,
    yours: onlyYours && isMixed,
    years: year === ALL_YEARS ? undefined : String(year),
    max_rows: MAX_ROWS,
  });
  return (
    <>
      <div class="filters">
        {years.length > 1 && (
          <SelectField
            label="Year"
            value={year}
            options={[[ALL_YEARS, "All years"], ...years.map((y) => [y, String(y)] as const)]}
            onChange={setYear}
          />
        )}
        {isMixed && (
          <SwitchField label="Only your rows" value={onlyYours} onChange={setOnlyYours} />
        )}
      </div>
      <Result answer={answer}>
        {(report) => {
          const shown = tableOf(report, table.name);
          const rows = plural(report.row_count, "row");
          const part =
            shown.rows.length < report.row_count ? `the first ${count(MAX_ROWS)} of ` : "";
          return <Table table={{ ...shown, title: `${table.title}: ${part}${rows}` }} />;
        }}
      </Result>
    </>
  );
}

function Columns({ table }: { table: TableSummary }): JSX.Element {
  return (
    <dl class="column-list">
      {table.columns.map(({ name, required, holds, other_names }) => (
        <div key={name}>
          <dt>
            <code>{name}</code> {!required && <span class="hint">optional</span>}
          </dt>
          <dd>
            {holds}.
            {other_names.length > 0 && (
              <span class="hint"> Or headed {other_names.join(", ")}.</span>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Standings({ table }: { table: TableSummary }): JSX.Element {
  const standings = (["published", "estimated", "yours"] as const).filter((s) => table[s] > 0);
  return (
    <span class="standings">
      {standings.map((standing) => (
        <span key={standing} class={`standing ${standing}`}>
          {count(table[standing])} {standing}{" "}
        </span>
      ))}
      {table.changed && table.yours === 0 && <span class="standing yours">rows removed</span>}
    </span>
  );
}

/** One table: a line in the list, which opens on its source, rows and columns. */
export function TableEntry({ table }: { table: TableSummary }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const { name, title, source, first_year: first, last_year: last } = table;
  const rows = rowCount(table);
  return (
    <details class="table-entry" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span class="line">
          <h3>{title}</h3>
          <span class="years">{first === last ? first : `${first}–${last}`}</span>
          <Standings table={table} />
          <span class="hint">{source}</span>
        </span>
      </summary>
      {isOpen && (
        <div class="stack">
          <div class="actions">
            {rows > 0 && (
              <button type="button" class="quiet" onClick={() => saveWhole(name)}>
                Save the whole table (CSV)
              </button>
            )}
            <TemplateButton table={name} title={title} />
          </div>
          <div class="contents">
            {rows > 0 && (
              <div class="stack">
                <Rows table={table} />
              </div>
            )}
            <div>
              <h4>Columns</h4>
              <Columns table={table} />
            </div>
          </div>
        </div>
      )}
    </details>
  );
}
