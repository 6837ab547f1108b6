import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Area, LayoutValues, Season } from "../../generated/salmoncast";
import { SelectField } from "../../shared/fields";
import { AREAS } from "../../shared/places";
import { Result } from "../../shared/Result";
import { Table, tableOf, withPlaceNames } from "../../shared/Table";
import type { BaseReport } from "../../worker/protocol";
import { type Answer, useReport } from "../../worker/useReport";
import { changeSeason } from "../planner";

type Suggested = BaseReport & { message: string; season: Season | null | undefined };

function Suggestion(props: { answer: Answer<Suggested>; action: string }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const apply = (season: Season) => {
    // A suggestion for an earlier state of the season would undo the changes since.
    if (props.answer.pending) return;
    box.current?.focus({ preventScroll: true });
    changeSeason(() => season);
  };
  return (
    <div ref={box} class="suggestion" tabIndex={-1}>
      <Result answer={props.answer}>
        {(report) => {
          const { message, season } = report;
          const cuts = tableOf(report, "cuts");
          return (
            <>
              <p role="status">{message}</p>
              {season && (
                <button type="button" class="primary" onClick={() => apply(season)}>
                  {props.action}
                </button>
              )}
              {cuts.rows.length > 0 && <Table table={withPlaceNames(cuts)} />}
            </>
          );
        }}
      </Result>
    </div>
  );
}

export function Extension(request: {
  season: Season;
  opening: number;
  areas: Area[];
}): JSX.Element {
  const { season, opening, areas } = request;
  const answer = useReport("season-extend", { season, opening, areas });
  const action = answer.report?.quota == null ? "Use this closing date" : "Use this quota";
  return <Suggestion answer={answer} action={action} />;
}

export function HowFar({ season, layout }: { season: Season; layout: LayoutValues }): JSX.Element {
  const [chosen, setChosen] = useState("");
  const cut = useReport("season-cut", { season });
  const openings = layout.lanes.flatMap(({ sector, area, openings }) =>
    openings.map(({ index, dates }, place) => ({
      key: `${sector} ${area} ${place}`,
      label: `${AREAS[area].name} ${sector}: ${dates}`,
      request: { season, opening: index, areas: [area] },
    })),
  );
  const opening = openings.find(({ key }) => key === chosen);
  return (
    <div class="columns">
      <div class="stack">
        <h3>The fewest days to cut</h3>
        <Suggestion answer={cut} action="Make these cuts" />
        <p class="note">
          A day is one sector's day in one area. Quotas and locked openings stay as they are. To
          protect an opening, tap its area and lock it.
        </p>
      </div>
      <div class="stack">
        <h3>The latest closing date, or the largest quota</h3>
        <SelectField
          label="Opening"
          value={opening?.key ?? ""}
          options={[["", "Choose an opening"], ...openings.map((o) => [o.key, o.label] as const)]}
          onChange={setChosen}
        />
        {opening && <Extension {...opening.request} />}
      </div>
    </div>
  );
}
