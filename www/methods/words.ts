// The reports' codes as people read them. Only these columns are reworded: the rest may be the user's text.
import type { ReportTable } from "../generated/salmoncast";

const CODED_COLUMNS = [
  "algorithm",
  "hatchery_category",
  "mark",
  "method",
  "observed_category",
  "predicted_category",
  "regime",
  "run_basis",
  "runs",
  "share",
  "status",
];

const WORDS = new Map([
  ["amendment_13", "Amendment 13"],
  ["biased", "Linear"],
  ["corrected_2012", "2012 correction"],
  ["current", "Fleets pooled"],
  ["fleet_specific", "Fleet-specific"],
  ["neighbours_rate", "Neighbours' rate"],
  ["revised", "2012 revision"],
  ["work_group", "2000 work group"],
]);

/** "very_low" gives "Very low". */
export const inWords = (code: string): string =>
  WORDS.get(code) ?? code.charAt(0).toUpperCase() + code.slice(1).replaceAll("_", " ");

export function reworded(table: ReportTable): ReportTable {
  const rows = table.rows.map((row) => {
    const coded = CODED_COLUMNS.filter((key) => typeof row[key] === "string");
    return { ...row, ...Object.fromEntries(coded.map((key) => [key, inWords(`${row[key]}`)])) };
  });
  return { ...table, rows };
}
