import type { JSX } from "preact";
import { percent } from "../shared/format";
import { Scroller, tableOf } from "../shared/Table";
import type { Report } from "../worker/protocol";
import { inWords } from "./words";

/** The harvest matrix, with the cell in force marked by more than its colour. */
export function OcnMatrix({ report }: { report: Report<"ocn"> }): JSX.Element {
  const { title, columns, rows } = tableOf(report, "matrix");
  const categories = columns.slice(1);
  return (
    <Scroller label={title}>
      <table class="matrix">
        <caption>{title}</caption>
        <thead>
          <tr>
            {columns.map(({ key, label }) => (
              <th key={key} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.parent_status}>
              <th scope="row">{inWords(`${row.parent_status}`)}</th>
              {categories.map(({ key }) => {
                const applies =
                  row.parent_status === report.parent_status && key === report.survival_category;
                return (
                  <td key={key} aria-current={applies || undefined}>
                    {applies && <span aria-hidden="true">▸ </span>}
                    {row.parent_status === "critical" && "0–"}
                    {percent(Number(row[key]), 0)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
