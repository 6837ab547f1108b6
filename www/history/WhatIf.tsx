import type { JSX } from "preact";
import type { WhatIf as Change, Sector } from "../generated/salmoncast";
import { Chart } from "../shared/Chart";
import { Controls } from "../shared/Controls";
import { SelectField } from "../shared/fields";
import { plural, signed } from "../shared/format";
import { monthName, SECTOR_CHOICES, shortMonth } from "../shared/places";
import { Plot } from "../shared/plot";
import { tableOf } from "../shared/Table";
import type { Answer } from "../worker/useReport";
import { Later } from "./Later";
import {
  joinByYear,
  markOf,
  numberAt,
  type Row,
  type Series,
  shortPercent,
  withGaps,
  yearAxis,
} from "./plotting";
import { type Hindcast, type Settings, settings, settingsOf } from "./settings";

const EXAMPLES: readonly (readonly [string, Change])[] = [
  ["No anglers before April", { sector: "recreational", closed: [2, 3] }],
  ["24-inch limit for anglers", { sector: "recreational", size_limit: 24 }],
  ["Half the commercial effort", { sector: "commercial", effort: 0.5 }],
];
/** The fish turn three in February. */
const MONTHS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 1];

const points = (rate: number) => (Math.abs(rate) * 100).toFixed(1);
const signedPoints = (rate: number) => signed(rate, points);

function setChanges(changes: Change[]): void {
  const { what_if: _, ...others } = settings.value;
  settings.value = changes.length > 0 ? { ...others, what_if: changes } : others;
}

function ChangeForm(props: { change: Change; onChange: (change: Change) => void }): JSX.Element {
  const { change, onChange } = props;
  const closed = change.closed ?? [];
  const toggle = (month: number) =>
    onChange({
      ...change,
      closed: MONTHS.filter((one) => closed.includes(one) !== (one === month)),
    });
  const take = ({ what_if_years, what_if_size_limit, what_if_effort }: Settings) =>
    onChange({
      ...change,
      years: what_if_years,
      size_limit: what_if_size_limit,
      effort: what_if_effort,
    });
  return (
    <>
      <div class="fields what-if-fields">
        <SelectField<Sector | "">
          label="Who"
          value={change.sector ?? ""}
          options={[["", "Everyone"], ...SECTOR_CHOICES]}
          onChange={(sector) => onChange({ ...change, sector: sector || undefined })}
        />
        <Controls
          tool="hindcast"
          keys={["what_if_effort", "what_if_size_limit", "what_if_years"]}
          request={{
            what_if_years: change.years,
            what_if_size_limit: change.size_limit,
            what_if_effort: change.effort,
          }}
          fallback={{ what_if_effort: 1 }}
          onChange={take}
        />
      </div>
      <fieldset>
        <legend>Closed months</legend>
        <div class="closed-months">
          {MONTHS.map((month) => (
            <label key={month} class="switch">
              <input
                type="checkbox"
                aria-label={monthName(month)}
                checked={closed.includes(month)}
                onChange={() => toggle(month)}
              />
              {shortMonth(month)}
            </label>
          ))}
        </div>
      </fieldset>
    </>
  );
}

function Verdict({ report }: { report: Hindcast }): JSX.Element | null {
  const { mean_difference: mean, changed_years: years } = report;
  if (!mean) return <p>This changes no fishing in these years.</p>;
  const when =
    years.length === 1
      ? `In ${years[0]}`
      : `On average over the ${plural(years.length, "year")} changed`;
  return (
    <p>
      {when}, the share killed would have been{" "}
      <strong>
        {points(mean.median)} percentage points {mean.median > 0 ? "higher" : "lower"}
      </strong>{" "}
      (likely range of the change: {signedPoints(mean.lower)} to {signedPoints(mean.upper)}).
    </p>
  );
}

function DifferenceChart({ report }: { report: Hindcast }): JSX.Element {
  const title = "How much the what-if changes the share killed";
  const keys = ["difference_lower", "difference_median", "difference_upper"];
  const table = joinByYear("what_if", title, [[tableOf(report, "hindcast"), keys]]);
  const median: Series = {
    key: "difference_median",
    label: "Median",
    color: "var(--purple)",
    mark: "line",
  };
  const label = `Likely range (${shortPercent(settingsOf(report).interval)})`;
  const rows = withGaps(table.rows);
  return (
    <Chart
      title={title}
      note="Both runs use the same draws and the same February-March contact rate. Effort that is closed or cut does not move to other months."
      table={table}
      legend={[median, { ...median, label, mark: "band" }]}
      options={(width) => ({
        height: 240,
        x: yearAxis(rows, width),
        y: {
          label: "Percentage points",
          labelArrow: false,
          grid: true,
          nice: true,
          ticks: 5,
          tickFormat: (rate: number) => signed(rate, (size) => shortPercent(size).replace("%", "")),
        },
        marks: [
          Plot.ruleY([0], { stroke: "var(--edge)" }),
          Plot.areaY(rows, {
            x: "year",
            y1: (row: Row) => numberAt(row, "difference_lower"),
            y2: (row: Row) => numberAt(row, "difference_upper"),
            fill: median.color,
            fillOpacity: 0.25,
          }),
          markOf(rows, median),
        ],
      })}
    />
  );
}

export function WhatIf({ answer }: { answer: Answer<Hindcast> }): JSX.Element {
  const saved = settings.value.what_if ?? [];
  const changes = saved.length > 0 ? saved : [{}];
  const { report } = answer;
  return (
    <>
      <div class="actions">
        <span>Try:</span>
        {EXAMPLES.map(([label, change]) => (
          <button key={label} type="button" onClick={() => setChanges([change])}>
            {label}
          </button>
        ))}
      </div>
      {changes.map((change, at) => (
        <fieldset key={at} class="card stack" aria-label={`Change ${at + 1}`}>
          <ChangeForm
            change={change}
            onChange={(changed) => setChanges(changes.map((one, i) => (i === at ? changed : one)))}
          />
          {saved.length > 0 && (
            <div class="actions">
              <button type="button" onClick={() => setChanges(saved.filter((_, i) => i !== at))}>
                Remove this change
              </button>
              {at === saved.length - 1 && (
                <button type="button" onClick={() => setChanges([...saved, {}])}>
                  Add another change
                </button>
              )}
            </div>
          )}
        </fieldset>
      ))}
      <div class="result" role="status" aria-busy={answer.pending}>
        {report && settingsOf(report).what_if.length > 0 && <Verdict report={report} />}
      </div>
      <Later answer={answer}>
        {(shown) => shown.mean_difference && <DifferenceChart report={shown} />}
      </Later>
    </>
  );
}
