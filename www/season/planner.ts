// The user's options, with undo. `Planner` is a stored format: only add optional keys to it.
import { computed, signal } from "@preact/signals";
import type { Edit, Season } from "../generated/salmoncast";
import { isRecord, persisted } from "../shared/persisted";
import { run } from "../worker/client";

export const MOST_COMPARED = 4;
const MOST_UNDO_STEPS = 200;
/** Keystrokes in one field that come within this time undo together. */
const TYPING_MS = 1500;

export interface Option {
  id: number;
  /** Shared by the options made from one another. Calibration applies to a whole family. */
  family: number;
  season: Season;
  /** The Council's calendar. Editing it makes a copy, so that it never passes for the real one. */
  adopted?: boolean;
  /** The link that it came in, which knows whether the sender's figures differed. */
  link?: string;
}

export interface Planner {
  options: Option[];
  shown: number;
  baseline: number;
  /** Besides the baseline. */
  compared: number[];
  /** Whether forecasts and estimates are set for each option on its own. */
  separateFigures?: boolean;
}

function isPlanner(value: unknown): boolean {
  if (!isRecord(value) || !Array.isArray(value.options) || !Array.isArray(value.compared)) {
    return false;
  }
  const whole = (option: unknown) =>
    isRecord(option) && isRecord(option.season) && Array.isArray(option.season.openings);
  return value.options.length > 0 && value.options.every(whole);
}

export const startingFrom = (adopted: Season): Planner => ({
  options: [{ id: 1, family: 1, season: adopted, adopted: true }],
  shown: 1,
  baseline: 1,
  compared: [],
});

const stored = persisted<Planner | null>("season", null, isPlanner);
const past = signal<readonly Planner[]>([]);
const future = signal<readonly Planner[]>([]);

/** Set once the core has given it. */
export const adoptedSeason = signal<Season | undefined>(undefined);
export const planner = computed(
  () => stored.value ?? (adoptedSeason.value && startingFrom(adoptedSeason.value)),
);
export const isUntouched = computed(() => stored.value === null);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);
export const changesPending = signal(0);

export const optionById = (state: Planner, id: number): Option =>
  state.options.find((option) => option.id === id) ?? (state.options[0] as Option);

/** A to Z, then A2 and so on, as two options may have one name. */
export function optionLetter(state: Planner, option: Option): string {
  const place = state.options.indexOf(option);
  return String.fromCharCode(65 + (place % 26)) + (place < 26 ? "" : Math.floor(place / 26) + 1);
}

export const optionLabel = (state: Planner, option: Option): string =>
  `${optionLetter(state, option)}: ${option.season.name || "Unnamed"}`;

/** The baseline, then the others that are ticked. */
export function comparedOptions(state: Planner): Option[] {
  const baseline = optionById(state, state.baseline);
  const others = state.options.filter((o) => o !== baseline && state.compared.includes(o.id));
  return [baseline, ...others].slice(0, MOST_COMPARED);
}

/** Resolves to the reason, if the change was refused. */
export type Outcome = Promise<string | undefined>;

let queue: Promise<unknown> = Promise.resolve();
let typing = { field: "", at: 0 };

/** Changes wait their turn, so that each starts from the result of the one before. */
function inTurn(step: (now: Planner) => Promise<void> | void): Outcome {
  changesPending.value++;
  const outcome = queue
    .then(() => planner.value && step(planner.value))
    .then(
      () => undefined,
      (error: Error) => error.message,
    )
    .finally(() => changesPending.value--);
  queue = outcome;
  return outcome;
}

/** A change that can be undone. Name the `field` where it comes a keystroke at a time. */
export function change(make: (now: Planner) => Planner | Promise<Planner>, field = ""): Outcome {
  return inTurn(async (now) => {
    const next = await make(now);
    if (JSON.stringify(next) === JSON.stringify(now)) return;
    const sameBurst = field && field === typing.field && Date.now() - typing.at < TYPING_MS;
    if (!sameBurst) past.value = [...past.value.slice(-MOST_UNDO_STEPS), now];
    typing = { field, at: Date.now() };
    future.value = [];
    stored.value = next;
  });
}

/** A change of view, which is no step to undo. */
export function choose(choice: Partial<Omit<Planner, "options">>): Outcome {
  return inTurn((now) => {
    stored.value = { ...now, ...choice };
  });
}

function travel(from: typeof past, to: typeof past): Outcome {
  return inTurn((now) => {
    const target = from.value.at(-1);
    if (!target) return;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, now];
    typing = { field: "", at: 0 };
    stored.value = target;
  });
}

export const undo = (): Outcome => travel(past, future);
export const redo = (): Outcome => travel(future, past);

const nextId = (state: Planner): number =>
  Math.max(0, ...state.options.flatMap(({ id, family }) => [id, family])) + 1;

/** Adds an option and shows it. Without a family it starts one. */
export function withOption(state: Planner, added: Partial<Option> & { season: Season }): Planner {
  const id = nextId(state);
  return {
    ...state,
    options: [...state.options, { ...added, id, family: added.family ?? id }],
    shown: id,
    compared: [...state.compared, id].slice(1 - MOST_COMPARED),
  };
}

export function withoutOption(state: Planner, id: number): Planner {
  const options = state.options.filter((option) => option.id !== id);
  const kept = (wanted: number) => optionById({ ...state, options }, wanted).id;
  const compared = state.compared.filter((other) => other !== id);
  return { ...state, options, compared, shown: kept(state.shown), baseline: kept(state.baseline) };
}

type Rewrite = (season: Season) => Season | Promise<Season>;

export async function rewritten(
  state: Planner,
  wanted: (option: Option) => boolean,
  rewrite: Rewrite,
): Promise<Planner> {
  const one = async (option: Option) =>
    wanted(option) ? { ...option, season: await rewrite(option.season) } : option;
  return { ...state, options: await Promise.all(state.options.map(one)) };
}

/** Changes the option on show. */
export function changeSeason(rewrite: Rewrite, field?: string): Outcome {
  return change(async (state) => {
    const shown = optionById(state, state.shown);
    if (!shown.adopted) return rewritten(state, (option) => option === shown, rewrite);
    const season = await rewrite(shown.season);
    if (JSON.stringify(season) === JSON.stringify(shown.season)) return state;
    const name = season.name === shown.season.name ? "My option" : season.name;
    return withOption(state, { family: shown.family, season: { ...season, name } });
  }, field);
}

/** Changes forecasts or estimates, which options share unless the user says otherwise. */
export function changeFigures(rewrite: Rewrite, field?: string): Outcome {
  const wanted = (state: Planner) => (option: Option) =>
    !state.separateFigures || option.id === state.shown;
  return change((state) => rewritten(state, wanted(state), rewrite), field);
}

export const edited = async (season: Season, edit: Edit): Promise<Season> =>
  (await run("season-edit", { season, edit })).season;

export const editDays = (edit: Edit): Outcome => changeSeason((season) => edited(season, edit));
