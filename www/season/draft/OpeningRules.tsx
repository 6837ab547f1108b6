import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Area, LaneOpening, Opening, Season, Weekday } from "../../generated/salmoncast";
import { SwitchField, TextField } from "../../shared/fields";
import { NumberField } from "../../shared/NumberField";
import { ErrorMessage } from "../../shared/Result";
import { capitalised, describeRules } from "../days";
import { changeSeason, editDays, edited } from "../planner";
import { Extension } from "../questions/HowFar";
import { FISH, INCHES } from "../ranges";

const WEEK: Weekday[] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

interface Props {
  season: Season;
  area: Area;
  opening: LaneOpening;
}

function RuleFields({ season, area, opening: { index, rules, dates } }: Props): JSX.Element {
  const [error, setError] = useState<string>();
  const [searching, setSearching] = useState(false);
  const rewrite = (changes: (now: Opening) => Partial<Opening>, field?: string) => {
    const apply = (now: Season) => {
      const old = now.openings[index] ?? rules;
      return edited(now, { opening: { index, area, rules: { ...old, ...changes(old) } } });
    };
    changeSeason(apply, field).then(setError);
  };
  const set = (changes: Partial<Opening>, field?: string) => rewrite(() => changes, field);
  const toggle = (weekday: Weekday) =>
    rewrite(({ weekdays }) => {
      const kept = WEEK.filter((day) => (weekdays ?? WEEK).includes(day) !== (day === weekday));
      return { weekdays: kept.length === WEEK.length ? undefined : kept };
    });
  return (
    <div class="stack">
      <TextField
        label="Dates of this opening"
        value={dates}
        onlyWhenDone
        onChange={(text) => editDays({ opening: { index, area, text } })}
      />
      <div class="pair">
        <NumberField
          label="Size limit"
          value={rules.size_limit}
          range={INCHES}
          onChange={(size_limit) => set({ size_limit }, `size ${index}`)}
        />
        <NumberField
          label="Quota (Chinook)"
          placeholder="None"
          value={rules.quota}
          range={FISH}
          onChange={(quota) => set({ quota }, `quota ${index}`)}
          onClear={() => set({ quota: undefined }, `quota ${index}`)}
        />
      </div>
      <fieldset>
        <legend>Days of the week</legend>
        <div class="weekdays">
          {WEEK.map((day) => (
            <button
              key={day}
              type="button"
              aria-pressed={(rules.weekdays ?? WEEK).includes(day)}
              onClick={() => toggle(day)}
            >
              {capitalised(day)}
            </button>
          ))}
        </div>
      </fieldset>
      {error && <ErrorMessage message={error} />}
      <div>
        <SwitchField
          label="Catch and release only"
          value={rules.retention === false}
          onChange={(released) => set({ retention: !released })}
        />
        <SwitchField
          label="Coho may be kept"
          value={rules.coho === true}
          onChange={(coho) => set({ coho })}
        />
        <SwitchField
          label="Lock it: never suggest cuts here"
          value={rules.locked === true}
          onChange={(locked) => set({ locked })}
        />
      </div>
      <div class="actions">
        <button type="button" aria-expanded={searching} onClick={() => setSearching(!searching)}>
          How far can it go?
        </button>
        <button type="button" onClick={() => editDays({ opening: { index, area, text: "" } })}>
          Remove
        </button>
      </div>
      {searching && <Extension season={season} opening={index} areas={[area]} />}
    </div>
  );
}

export function OpeningRules(props: Props): JSX.Element {
  return (
    <details class="opening">
      <summary>
        {props.opening.dates} <span class="hint">{describeRules(props.opening.rules)}</span>
      </summary>
      <RuleFields {...props} />
    </details>
  );
}
