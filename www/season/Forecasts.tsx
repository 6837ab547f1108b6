import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ReportTable, RiverKind, Season } from "../generated/salmoncast";
import { SelectField, SwitchField } from "../shared/fields";
import { NumberField } from "../shared/NumberField";
import { range } from "./days";
import { changeFigures, changeSeason, choose, edited, type Planner } from "./planner";
import { FISH, INDEX } from "./ranges";

type Figure = "sacramento_index" | "winter_forecast" | "previous_fall_impacts";
type Figures = { year: number } & Partial<Record<Figure, number | null>>;

const RIVER_KINDS: [RiverKind, string][] = [
  ["unconstrained", "Open as usual"],
  ["quota", "A quota"],
  ["closed", "Closed"],
];

function River({ river }: Pick<Season, "river">): JSX.Element {
  const set = (kind: RiverKind, quota?: number) =>
    changeSeason((season) => ({ ...season, river: { kind, quota } }), `river ${kind}`);
  return (
    <div class="fields">
      <SelectField
        label="Sacramento River fishery"
        value={river?.kind ?? "unconstrained"}
        options={RIVER_KINDS}
        onChange={(kind) => set(kind, kind === "quota" ? 0 : undefined)}
      />
      {river?.kind === "quota" && (
        <NumberField
          label="River quota (fall-run adults)"
          value={river.quota}
          range={FISH}
          onChange={(quota) => set("quota", quota)}
        />
      )}
    </div>
  );
}

interface Props {
  state: Planner;
  season: Season;
  /** Each year's forecasts, where the tables have them. */
  history: ReportTable;
}

export function Forecasts({ state, season, history }: Props): JSX.Element {
  // A year is taken up only with both its forecasts, so that it never shows on another year's.
  const [incomplete, setIncomplete] = useState<Figures>();
  const known = history.rows as unknown as Figures[];
  const figures = incomplete ?? season;
  const years = [...known.map(({ year }) => year), season.year, new Date().getFullYear() + 1];

  const takeUp = async (wanted: Figures) => {
    const { year, sacramento_index, winter_forecast } = wanted;
    setIncomplete(wanted);
    if (sacramento_index == null || winter_forecast == null) return;
    const previous_fall_impacts = wanted.previous_fall_impacts ?? 0;
    const forecasts = { sacramento_index, winter_forecast, previous_fall_impacts };
    await changeFigures(
      async (now) => ({ ...(await edited(now, { year })), ...forecasts }),
      "year",
    );
    setIncomplete((latest) => (latest === wanted ? undefined : latest));
  };
  const field = (key: Figure, label: string, help: string) => (
    <NumberField
      label={label}
      help={help}
      value={figures[key]}
      range={key === "sacramento_index" ? INDEX : FISH}
      onChange={(fish) =>
        incomplete
          ? takeUp({ ...incomplete, [key]: fish })
          : changeFigures((now) => ({ ...now, [key]: fish }), key)
      }
    />
  );
  const missing = [
    figures.sacramento_index == null && "fall-run",
    figures.winter_forecast == null && "winter-run",
  ].filter(Boolean);
  return (
    <>
      <div class="fields">
        <SelectField
          label="Year"
          help="Fills in the forecasts that the history has. Some are second-hand, so check them."
          value={figures.year}
          options={range(Math.min(...years), Math.max(...years))
            .reverse()
            .map((year) => [year, `${year}`])}
          onChange={(year) => takeUp(known.find((row) => row.year === year) ?? { year })}
        />
        {field("sacramento_index", "Fall-run forecast", "The Sacramento Index, in adult fish.")}
        {field(
          "winter_forecast",
          "Winter-run forecast",
          "Age-3 spawners if there were no fishing.",
        )}
        {field(
          "previous_fall_impacts",
          "Taken last fall",
          "Fall-run adults killed at sea last September to December. Our estimate, or 0 if we have none.",
        )}
      </div>
      {missing.length > 0 && (
        <p class="callout warning" role="alert">
          The history has no {missing.join(" or ")} forecast for {figures.year}. Type it in from the
          Council's Preseason Report I. Until then, the season is still scored for {season.year}.
        </p>
      )}
      {state.options.length > 1 && (
        <SwitchField
          label="Change forecasts and estimates in every option at once"
          value={!state.separateFigures}
          onChange={(shared) => choose({ separateFigures: !shared })}
        />
      )}
      <River river={season.river} />
    </>
  );
}
