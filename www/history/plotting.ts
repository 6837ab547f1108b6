// What History's charts share.
import type { Markish, PlotOptions } from "@observablehq/plot";
import type { ReportTable } from "../generated/salmoncast";
import { percent } from "../shared/format";
import type { LegendItem } from "../shared/Legend";
import { Plot } from "../shared/plot";

export type Row = ReportTable["rows"][number];

/** A column, and how it is drawn and named. */
export interface Series extends LegendItem {
  key: string;
}

const DASHES: Partial<Record<LegendItem["mark"], string>> = { dashed: "6 3", dotted: "2 3" };
const SYMBOLS = {
  dot: "circle",
  ring: "circle",
  diamond: "diamond",
  triangle: "triangle",
  cross: "times",
};

/** A row's number, or NaN, which Plot leaves as a gap. */
export function numberAt(row: Row | undefined, key: string): number {
  const value = row?.[key];
  return typeof value === "number" ? value : Number.NaN;
}

/** 0.17 gives "17%", and 0.175 "17.5%". */
export const shortPercent = (rate: number): string => `${Number((rate * 100).toPrecision(4))}%`;
export const wholePercent = (rate: number): string =>
  percent(rate, rate > 0 && rate < 0.01 ? 1 : 0);

/** Columns of several tables side by side, a row for each year that any of them has. */
export function joinByYear(
  name: string,
  title: string,
  parts: readonly (readonly [ReportTable, readonly string[]])[],
): ReportTable {
  const rows = new Map<number, Row>();
  for (const [table, keys] of parts) {
    for (const row of table.rows) {
      const year = numberAt(row, "year");
      const cells = keys.filter((key) => row[key] != null).map((key) => [key, row[key]]);
      if (cells.length > 0)
        rows.set(year, { year, ...rows.get(year), ...Object.fromEntries(cells) });
    }
  }
  const columns = parts.flatMap(([table, keys]) =>
    table.columns.filter(({ key }) => keys.includes(key)),
  );
  return {
    name,
    title,
    detail: false,
    columns: [{ key: "year", label: "Year", unit: "whole" }, ...columns],
    rows: [...rows].sort(([a], [b]) => a - b).map(([, row]) => row),
  };
}

/** An empty row for each missing year, so that no line is drawn across it. */
export function withGaps(rows: readonly Row[]): Row[] {
  return rows.flatMap((row, at) => {
    const year = numberAt(row, "year");
    return year - numberAt(rows[at - 1], "year") > 1 ? [{ year: year - 1 }, row] : [row];
  });
}

/** Draws a column the way that its legend shows it. */
export function markOf(rows: readonly Row[], { key, color, mark }: Series, x = "year"): Markish {
  const y = (row: Row) => numberAt(row, key);
  if (mark in SYMBOLS) {
    const paint = mark === "ring" || mark === "cross" ? { stroke: color } : { fill: color };
    const symbol = SYMBOLS[mark as keyof typeof SYMBOLS] as "circle";
    return Plot.dot(rows, { x, y, r: 3.2, symbol, ...paint });
  }
  // A year with no neighbour makes no line.
  const alone = rows.filter((_, at) =>
    [at - 1, at + 1].every((next) => Number.isNaN(numberAt(rows[next], key))),
  );
  return [
    Plot.line(rows, { x, y, stroke: color, strokeWidth: 2, strokeDasharray: DASHES[mark] }),
    alone.length > 0 ? Plot.dot(alone, { x, y, r: 3, stroke: color }) : null,
  ];
}

export function yearAxis(rows: readonly Row[], width: number): PlotOptions["x"] {
  const [first, last] = [numberAt(rows[0], "year"), numberAt(rows.at(-1), "year")];
  const ticks = Math.max(1, Math.min(last - first + 1, width / 80));
  return { label: null, domain: [first - 0.5, last + 0.5], ticks, tickFormat: "d" };
}

/** From 0 to the highest value, with some height even where every value is 0. */
export function amountAxis(label: string, values: number[], leastTop: number): PlotOptions["y"] {
  const top = Math.max(leastTop, ...values.filter(Number.isFinite));
  return { label, labelArrow: false, domain: [0, top], nice: true, ticks: 5, grid: true };
}

export const rateAxis = (label: string, values: number[], leastTop = 0.1): PlotOptions["y"] => ({
  ...amountAxis(label, values, leastTop),
  tickFormat: shortPercent,
});

export const valuesOf = (rows: readonly Row[], keys: readonly string[]): number[] =>
  rows.flatMap((row) => keys.map((key) => numberAt(row, key)));

export const zeroLine = (): Markish => Plot.ruleY([0], { stroke: "var(--edge)" });
