// The two kinds of chart that the methods share: lines over a setting, and marks in named rows.
import type { Data, DotOptions, Markish, PlotOptions, ScaleOptions } from "@observablehq/plot";

import type { ReportTable } from "../generated/salmoncast";
import type { LegendItem } from "../shared/Legend";
import { Plot } from "../shared/plot";

export interface ChartSpec {
  title: string;
  note?: string;
  table: ReportTable;
  legend?: readonly LegendItem[];
  options: (width: number) => PlotOptions;
}

/** A column of the table, and how it is drawn. */
export interface Series extends LegendItem {
  key: string;
}

const DASHES: Partial<Record<Series["mark"], string>> = { dashed: "6 4", dotted: "2 4" };
const ROW_HEIGHT = 36;

export const percentAxis = (label: string): ScaleOptions => ({
  label,
  tickFormat: "~%",
  ticks: 5,
});

/** An upright rule with its name at the top. */
export const marker = (x: number, name: string, side: "start" | "end" = "start"): Markish => [
  Plot.ruleX([x], { stroke: "var(--muted)" }),
  Plot.text([name], {
    x: () => x,
    frameAnchor: "top",
    textAnchor: side,
    dx: side === "start" ? 4 : -4,
  }),
];

export const lines = (table: ReportTable, x: string, series: readonly Series[]): Markish => [
  Plot.ruleY([0], { stroke: "var(--edge)" }),
  series.map(({ key, color, mark }) =>
    Plot.line(table.rows, {
      x,
      y: key,
      stroke: color,
      strokeWidth: 2.5,
      strokeDasharray: DASHES[mark],
    }),
  ),
];

/** A point for each row of data, in the symbol that the legend shows. */
export function points(data: Data, series: LegendItem, options: DotOptions): Markish {
  const paint = series.mark === "ring" ? "stroke" : "fill";
  const symbol = series.mark === "diamond" || series.mark === "triangle" ? series.mark : "circle";
  return Plot.dot(data, { [paint]: series.color, symbol, r: 5, strokeWidth: 2, ...options });
}

/** A chart with a row for each name. Its marks take the name's index as their `y`. */
export function namedRows(
  names: readonly string[],
  x: ScaleOptions,
  marks: Markish,
): ChartSpec["options"] {
  return (width) => {
    const [em, room] = width > 600 ? [14, 220] : [12, 120];
    const longest = Math.max(0, ...names.slice(0, 1000).map((name) => name.length));
    const marginLeft = Math.min(room, 16 + longest * em * 0.55);
    return {
      height: 56 + names.length * ROW_HEIGHT,
      marginLeft,
      marginTop: 8,
      marginRight: 44,
      x: { zero: true, nice: true, grid: true, ticks: 4, ...x },
      y: { type: "band", domain: names.map((_, index) => index), padding: 0.3, label: null },
      marks: [
        Plot.axisY({
          tickFormat: (index: number) => names[index],
          tickSize: 0,
          lineWidth: room / em,
          textOverflow: "ellipsis-middle",
        }),
        Plot.ruleX([0], { stroke: "var(--edge)" }),
        marks,
      ],
    };
  };
}

/** The `y` of a mark whose data are in the order of the rows' names. */
export const ownRow = (_: unknown, index: number): number => index;
