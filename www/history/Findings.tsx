// The charts beneath the hindcast that come from its bootstrap.

import type { JSX } from "preact";
import { Chart } from "../shared/Chart";
import { Plot } from "../shared/plot";
import { tableOf } from "../shared/Table";
import { FIRST_HATCHERY_YEAR } from "./HindcastChart";
import {
  joinByYear,
  numberAt,
  type Row,
  rateAxis,
  type Series,
  shortPercent,
  valuesOf,
} from "./plotting";
import { type Hindcast, settingsOf } from "./settings";
import { YearChart } from "./YearChart";

interface Props {
  report: Hindcast;
}

export const COMMERCIAL: Series = {
  key: "commercial",
  label: "Commercial",
  color: "var(--orange)",
  mark: "dashed",
};
export const RECREATIONAL: Series = {
  key: "recreational",
  label: "Recreational",
  color: "var(--blue)",
  mark: "line",
};

export function Chances({ report }: Props): JSX.Element {
  const { sustainable_rate: wild, sustainable_rate_hatchery: hatchery } = settingsOf(report);
  return (
    <YearChart
      title="Chance that a year's fishing was above the sustainable rate"
      axis="Share of replicates"
      note={`These chances treat the sustainable rates as exact, and they are not. Hatchery releases began in ${FIRST_HATCHERY_YEAR}, and neither rate may hold for earlier years.`}
      table={tableOf(report, "chances")}
      top={1}
      series={[
        {
          key: "above_sustainable",
          label: `Above ${shortPercent(wild)} (no hatchery)`,
          color: "var(--blue)",
          mark: "line",
        },
        {
          key: "above_sustainable_hatchery",
          label: `Above ${shortPercent(hatchery)} (with the hatchery)`,
          color: "var(--orange)",
          mark: "dashed",
        },
      ]}
    />
  );
}

export function SectorRates({ report }: Props): JSX.Element {
  const title = "Share of the fish killed by each sector";
  const parts = [[tableOf(report, "hindcast"), ["commercial", "recreational"]]] as const;
  return (
    <YearChart
      title={title}
      axis="Impact rate (median)"
      note="Medians, so the two need not add up to the main chart's."
      table={joinByYear("sector_rates", title, parts)}
      series={[RECREATIONAL, COMMERCIAL]}
    />
  );
}

export function SectorShares({ report }: Props): JSX.Element {
  return (
    <YearChart
      title="Each sector's part of the deaths"
      axis="Part of the two medians"
      note="A year with no fishing is left blank."
      table={tableOf(report, "sectors")}
      top={1}
      series={[RECREATIONAL, COMMERCIAL].map((one) => ({ ...one, key: `${one.key}_share` }))}
    />
  );
}

export function Causes({ report }: Props): JSX.Element {
  return (
    <YearChart
      title="How the fish died"
      axis="Impact rate (mean)"
      note="Means, so that the three add up. Their sum is usually a little above the median."
      table={tableOf(report, "causes")}
      series={[
        { key: "landed", label: "Kept (landed)", color: "var(--blue)", mark: "line" },
        {
          key: "released",
          label: "Too small, died after release",
          color: "var(--orange)",
          mark: "dashed",
        },
        {
          key: "dropoff",
          label: "Got away but died (drop-off)",
          color: "var(--green)",
          mark: "dotted",
        },
      ]}
    />
  );
}

export function FallComparison({ report }: Props): JSX.Element {
  const all = tableOf(report, "comparison");
  const rows = all.rows.filter((row) => row.median !== null && row.fall_harvest_rate !== null);
  if (rows.length === 0) return <p>None of these years has a fall-run harvest rate.</p>;
  const { fall_correlation: r, fall_correlation_paper_years: paperR } = report;
  const place = { x: "fall_harvest_rate", y: "median" };
  const years = (inPaper: boolean) => rows.filter((row) => row.in_paper === inPaper);
  return (
    <>
      <p>
        The same boats catch both runs, so their rates should rise and fall together.{" "}
        {r != null && (
          <>
            Over these {rows.length} years the correlation is <strong>r = {r.toFixed(2)}</strong>
            {paperR != null && paperR !== r && `, and over the paper's years ${paperR.toFixed(2)}`}.
          </>
        )}
      </p>
      <Chart
        title="The winter run against the fall run, year by year"
        note="The fall-run rate here is the whole ocean harvest over the Sacramento Index. The paper counts only harvest south of Point Arena, and finds r = 0.827."
        table={{ ...all, rows }}
        legend={[
          { label: "The paper's years", color: "var(--blue)", mark: "dot" },
          { label: "Other years", color: "var(--orange)", mark: "ring" },
        ]}
        options={(width) => ({
          height: Math.min(460, Math.max(320, width)),
          x: {
            ...rateAxis("Fall-run ocean harvest rate", valuesOf(rows, [place.x])),
            labelAnchor: "center",
          },
          y: rateAxis("Winter-run impact rate (median)", valuesOf(rows, [place.y])),
          marks: [
            Plot.dot(years(true), { ...place, fill: "var(--blue)" }),
            Plot.dot(years(false), { ...place, stroke: "var(--orange)" }),
            Plot.text(labelled(rows, width), {
              ...place,
              text: (row: Row) => `’${`${row.year}`.slice(2)}`,
              dy: -10,
              fontSize: 11,
            }),
          ],
        })}
      />
    </>
  );
}

/** The points whose labels have room. The table has them all. */
function labelled(rows: readonly Row[], width: number): Row[] {
  const near = (a: Row, b: Row, key: string, room: number) =>
    Math.abs(numberAt(a, key) - numberAt(b, key)) < room;
  const kept: Row[] = [];
  for (const row of rows) {
    const crowds = (other: Row) =>
      near(row, other, "fall_harvest_rate", 20 / width) && near(row, other, "median", 0.035);
    if (!kept.some(crowds)) kept.push(row);
  }
  return kept;
}
