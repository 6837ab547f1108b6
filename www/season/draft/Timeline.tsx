import "./draft.css";
import { Fragment, type JSX } from "preact";
import { useState } from "preact/hooks";
import type { Area, Lane, LayoutValues, Season, Sector } from "../../generated/salmoncast";
import { Segmented } from "../../shared/fields";
import { notify } from "../../shared/notices";
import { SECTOR_CHOICES } from "../../shared/places";
import { run } from "../../worker/client";
import { firstOfMonth, monthsFished, openRuns, within } from "../days";
import { canRedo, canUndo, changeSeason, edited, redo, undo } from "../planner";
import { LaneEditor } from "./LaneEditor";
import { LaneRow } from "./LaneRow";
import { MonthScale } from "./Track";
import { type Stroke, spanOfStroke } from "./useStroke";

/** Opens the days, or closes them if the first was open. */
async function applyStroke({ sector, area }: Lane, alsoIn: Area[], stroke: Stroke): Promise<void> {
  const [first, last] = spanOfStroke(stroke);
  const refusal = await changeSeason(async (season) => {
    // The lane on screen may be a tap behind.
    const { lanes } = await run("season-layout", { season });
    const now = lanes.filter((lane) => lane.sector === sector && lane.area === area);
    const open = !within(now.flatMap(openRuns), stroke.anchor);
    return edited(season, { days: { sector, areas: [area, ...alsoIn], first, last, open } });
  });
  if (refusal) notify(refusal);
}

interface Editing {
  area: Area;
  startDay: number;
  alsoIn: Area[];
}

export function Timeline({
  season,
  layout,
}: {
  season: Season;
  layout: LayoutValues;
}): JSX.Element {
  const [sector, setSector] = useState<Sector>("commercial");
  const [editing, setEditing] = useState<Editing>();
  const { year } = layout;
  const lanes = layout.lanes.filter((lane) => lane.sector === sector);
  const months = monthsFished(year, layout.lanes);

  const row = (lane: Lane) => {
    const own = editing?.area === lane.area ? editing : undefined;
    const onStroke = (stroke: Stroke) => applyStroke(lane, own?.alsoIn ?? [], stroke);
    const onToggle = (day?: number) => {
      const startDay = day ?? openRuns(lane)[0]?.[0] ?? firstOfMonth(year, 6);
      setEditing(own ? undefined : { area: lane.area, startDay, alsoIn: [] });
    };
    return (
      <Fragment key={lane.area}>
        <LaneRow {...{ year, months, lane, onToggle, onStroke }} expanded={own !== undefined} />
        {own && (
          <LaneEditor
            {...{ season, year, lane, onStroke }}
            startDay={own.startDay}
            alsoIn={own.alsoIn}
            setAlsoIn={(alsoIn) => setEditing({ ...own, alsoIn })}
          />
        )}
      </Fragment>
    );
  };

  return (
    <section class="timeline" aria-label="Calendar">
      <div class="timeline-tools">
        <Segmented label="Sector" value={sector} options={SECTOR_CHOICES} onChange={setSector} />
        <div class="actions">
          <button type="button" class="quiet" aria-disabled={!canUndo.value} onClick={undo}>
            Undo
          </button>
          <button type="button" class="quiet" aria-disabled={!canRedo.value} onClick={redo}>
            Redo
          </button>
        </div>
      </div>
      <p class="timeline-prompt">Tap an area to edit its dates, or drag on it.</p>
      <p id="timeline-keys" class="note">
        Keys: Enter opens the calendar. Or move with the arrows, select with Shift, then Enter.
      </p>
      <MonthScale year={year} months={months} />
      {lanes.map(row)}
      <ul class="legend">
        {[
          ["open", "Open"],
          ["quota", "Quota"],
          ["release", "Catch and release"],
        ].map(([kind, label]) => (
          <li key={kind}>
            <span class={`key ${kind}`} /> {label}
          </li>
        ))}
      </ul>
    </section>
  );
}
