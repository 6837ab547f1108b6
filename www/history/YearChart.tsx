import type { JSX } from "preact";
import type { ReportTable } from "../generated/salmoncast";
import { Chart } from "../shared/Chart";
import { abbreviated } from "../shared/format";
import {
  amountAxis,
  markOf,
  rateAxis,
  type Series,
  valuesOf,
  withGaps,
  yearAxis,
  zeroLine,
} from "./plotting";

interface Props {
  title: string;
  axis: string;
  note?: string;
  table: ReportTable;
  series: readonly Series[];
  /** A scale of rates reaches at least this high. */
  top?: number;
}

/** Columns of a table as lines over the years. */
export function YearChart({ title, axis, note, table, series, top }: Props): JSX.Element {
  const keys = series.map(({ key }) => key);
  const isRate = table.columns.some(({ key, unit }) => key === keys[0] && unit === "rate");
  const options = (width: number) => {
    const rows = withGaps(table.rows);
    const values = valuesOf(rows, keys);
    return {
      x: yearAxis(rows, width),
      y: isRate
        ? rateAxis(axis, values, top)
        : { ...amountAxis(axis, values, 5), tickFormat: abbreviated },
      marks: [zeroLine(), series.map((one) => markOf(rows, one))],
    };
  };
  const legend = series.length > 1 ? series : [];
  return <Chart title={title} note={note} table={table} legend={legend} options={options} />;
}
