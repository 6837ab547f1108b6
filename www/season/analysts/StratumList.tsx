import type { ComponentChildren, JSX } from "preact";
import type { Area, Sector } from "../../generated/salmoncast";
import { SelectField } from "../../shared/fields";
import { AREA_CHOICES, monthName, SECTOR_CHOICES } from "../../shared/places";

interface Placed {
  sector: Sector;
  area: Area;
  month?: number | null;
}

interface Props<T> {
  /** What one entry is called. */
  noun: string;
  entries: readonly T[];
  blank: T;
  /** 0 stands for every month. */
  months: readonly number[];
  onChange: (entries: T[]) => void;
  fields: (entry: T, set: (changes: Partial<T>) => void) => ComponentChildren;
}

/** Entries that each belong to a sector, an area and a month. */
export function StratumList<T extends Placed>(props: Props<T>): JSX.Element {
  const { noun, entries, onChange } = props;
  const card = (entry: T, place: number) => {
    const set = (changes: Partial<T> | Partial<Placed>) =>
      onChange(entries.with(place, { ...entry, ...changes }));
    return (
      <fieldset key={place} class="card" aria-label={`${noun} ${place + 1}`}>
        <div class="fields">
          <SelectField
            label="Sector"
            value={entry.sector}
            options={SECTOR_CHOICES}
            onChange={(sector) => set({ sector })}
          />
          <SelectField
            label="Area"
            value={entry.area}
            options={AREA_CHOICES}
            onChange={(area) => set({ area })}
          />
          <SelectField
            label="Month"
            value={entry.month ?? 0}
            options={props.months.map((month) => [month, monthName(month) || "Every month"])}
            onChange={(month) => set({ month: month || undefined })}
          />
          {props.fields(entry, set)}
        </div>
        <button
          type="button"
          class="quiet"
          onClick={() => onChange(entries.filter((_, n) => n !== place))}
        >
          Remove this {noun}
        </button>
      </fieldset>
    );
  };
  return (
    <>
      {entries.map(card)}
      <div class="actions">
        <button type="button" onClick={() => onChange([...entries, props.blank])}>
          Add a {noun}
        </button>
      </div>
    </>
  );
}
