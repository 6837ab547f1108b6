import type { JSX } from "preact";
import type { Area, Lane, Season } from "../../generated/salmoncast";
import { SwitchField, TextField } from "../../shared/fields";
import { AREAS } from "../../shared/places";
import { editDays } from "../planner";
import { MonthCalendar } from "./MonthCalendar";
import { OpeningRules } from "./OpeningRules";
import type { Stroke } from "./useStroke";

/** Areas whose dates are often set together. */
const COASTS: Area[][] = [
  ["NO", "CO"],
  ["KO", "KC"],
  ["FB", "SF", "MO"],
];

interface Props {
  season: Season;
  year: number;
  lane: Lane;
  startDay: number;
  /** Other areas that take the same changes of dates. */
  alsoIn: readonly Area[];
  setAlsoIn: (areas: Area[]) => void;
  onStroke: (stroke: Stroke) => void;
}

export function LaneEditor(props: Props): JSX.Element {
  const { season, lane, alsoIn, setAlsoIn } = props;
  const { sector, area } = lane;
  const { name, from, to } = AREAS[area];
  const nearby = COASTS.find((coast) => coast.includes(area))?.filter((other) => other !== area);
  return (
    <section class="lane-editor" aria-label={`${name}, ${sector}`}>
      <p class="note">
        From {from} to {to}
      </p>
      <div class="lane-editor-parts">
        <MonthCalendar {...props} />
        <div class="stack">
          <TextField
            label="Open dates"
            help="Or type them as regulations do, then press Enter: May 1-12, 20-27; June 16-30"
            placeholder="Closed"
            value={lane.dates}
            onlyWhenDone
            onChange={(text) => editDays({ dates: { sector, areas: [area, ...alsoIn], text } })}
          />
          <fieldset>
            <legend>Also change the dates in</legend>
            <div class="actions">
              {nearby?.map((other) => (
                <SwitchField
                  key={other}
                  label={AREAS[other].name}
                  value={alsoIn.includes(other)}
                  onChange={(on) =>
                    setAlsoIn(nearby.filter((a) => (a === other ? on : alsoIn.includes(a))))
                  }
                />
              ))}
            </div>
          </fieldset>
          {lane.openings.length > 0 && (
            <div>
              <h3>Size limits, quotas and other rules</h3>
              {lane.openings.map((opening) => (
                <OpeningRules key={opening.index} season={season} area={area} opening={opening} />
              ))}
              <details class="opening">
                <summary>Give some dates their own rules</summary>
                <TextField
                  label="Dates of the new opening"
                  placeholder="July 1-15"
                  value=""
                  onlyWhenDone
                  onChange={(text) => editDays({ new_opening: { sector, area, text } })}
                />
              </details>
            </div>
          )}
        </div>
      </div>
    </section>
  );
}
