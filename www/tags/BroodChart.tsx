import type { Markish } from "@observablehq/plot";
import type { JSX } from "preact";
import type { ReportTable } from "../generated/salmoncast";
import { Chart } from "../shared/Chart";
import type { LegendItem } from "../shared/Legend";
import { Plot } from "../shared/plot";
import type { Row } from "./measures";

export interface Series extends LegendItem {
  rows: readonly Row[];
  /** The column drawn. Rows with `lower` and `upper` get a bar, and with `few_tags` a star. */
  column: string;
  /** Moves it sideways, in years, so that the bars of one brood do not hide one another. */
  shift?: number;
}

const DASHES: Partial<Record<Series["mark"], string>> = { line: "", dashed: "7 4", dotted: "2 4" };
const SYMBOLS: Partial<Record<Series["mark"], string>> = {
  diamond: "diamond",
  triangle: "triangle",
  cross: "times",
};

function marksOf({ rows, column, color, mark, shift = 0 }: Series, years: number[]): Markish[] {
  const x = (row: Row) => Number(row.brood_year) + shift;
  const known = rows.filter((row) => typeof row[column] === "number");
  const dashes = DASHES[mark];
  if (dashes !== undefined) {
    // A year without a value breaks the line, and the dots show a value that stands alone.
    const y = (year: number) => known.find((row) => row.brood_year === year)?.[column];
    const stroke = { stroke: color, strokeWidth: 2, strokeDasharray: dashes || undefined };
    return [
      Plot.line(years, { x: (year) => year, y, ...stroke }),
      Plot.dot(known, { x, y: column, fill: color, r: 2.5 }),
    ];
  }
  const hollow = mark === "ring" || mark === "cross";
  const paint = hollow
    ? { stroke: color, strokeWidth: 2, fill: mark === "ring" ? "var(--paper)" : "none" }
    : { fill: color };
  const bounded = known.filter((row) => typeof row.lower === "number");
  const thin = known.filter((row) => row.few_tags);
  return [
    Plot.ruleX(bounded, { x, y1: "lower", y2: "upper", stroke: color, strokeWidth: 1.5 }),
    Plot.dot(known, { x, y: column, symbol: SYMBOLS[mark] ?? "circle", r: 4, ...paint }),
    Plot.text(thin, {
      x,
      y: (row) => row.upper ?? row[column],
      text: () => "*",
      dy: -8,
      fontSize: 16,
    }),
  ];
}

/** Rates by brood year. */
export function BroodChart(props: {
  title: string;
  note: string;
  table: ReportTable;
  series: readonly Series[];
}): JSX.Element {
  const { series } = props;
  const broods = series.flatMap(({ rows }) =>
    rows.map((row) => Math.round(Number(row.brood_year))),
  );
  if (broods.length === 0) return <p class="note">{props.title}: no brood to draw yet.</p>;
  const [first, last] = [Math.min(...broods), Math.max(...broods)];
  const years = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return (
    <Chart
      {...props}
      legend={series}
      options={(width) => {
        const step = Math.ceil((years.length * 46) / (width - 60));
        return {
          x: {
            domain: [first - 0.5, last + 0.5],
            ticks: years.filter((_, index) => index % step === 0),
            tickFormat: "d",
            label: "Brood year",
            labelAnchor: "center",
            labelOffset: 35,
            labelArrow: "none",
          },
          y: { zero: true, nice: true, ticks: 5, tickFormat: "~%", label: null },
          marginRight: 8,
          marginTop: 20,
          marks: [
            Plot.gridY({ ticks: 5 }),
            Plot.ruleY([0]),
            ...series.flatMap((one) => marksOf(one, years)),
          ],
        };
      }}
    />
  );
}
