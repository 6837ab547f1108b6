import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Area, ReportTable } from "../generated/salmoncast";
import type { BaseReport } from "../worker/protocol";
import { downloadCsv } from "./download";
import { count, formatCell } from "./format";
import { AREAS } from "./places";

const PAGE_OF_ROWS = 100;

/** One of a report's tables, or an empty one if the report has none by that name. */
export function tableOf(report: BaseReport, name: string): ReportTable {
  const found = report.tables.find((table) => table.name === name);
  return found ?? { name, title: name, columns: [], rows: [], detail: false };
}

/** With names in place of area codes. */
export function withPlaceNames(table: ReportTable): ReportTable {
  const name = (row: ReportTable["rows"][number]) => AREAS[row.area as Area].name;
  return { ...table, rows: table.rows.map((row) => ({ ...row, area: name(row) })) };
}

/** Lets something wide scroll sideways, by keyboard too, where the page must not. */
export function Scroller(props: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must take focus
    <fieldset class="scroller" aria-label={props.label} tabIndex={0}>
      {props.children}
    </fieldset>
  );
}

export function Table({ table }: { table: ReportTable }): JSX.Element {
  const [shown, setShown] = useState(PAGE_OF_ROWS);
  const align = (unit: string) => (unit === "text" ? undefined : "number");
  return (
    <div class="table">
      <Scroller label={table.title}>
        <table>
          <caption>{table.title}</caption>
          <thead>
            <tr>
              {table.columns.map(({ key, label, unit }) => (
                <th key={key} scope="col" class={align(unit)}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.slice(0, shown).map((row, index) => (
              <tr key={index}>
                {table.columns.map(({ key, unit }) => (
                  <td key={key} class={align(unit)}>
                    {formatCell(row[key], unit)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div class="actions">
        {table.rows.length > shown && (
          <button type="button" class="quiet" onClick={() => setShown(shown * 3)}>
            Show more ({count(shown)} of {count(table.rows.length)} rows)
          </button>
        )}
        <button
          type="button"
          class="quiet"
          aria-label={`Save CSV: ${table.title}`}
          onClick={() => downloadCsv(table)}
        >
          Save CSV
        </button>
      </div>
    </div>
  );
}
