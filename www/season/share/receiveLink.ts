import { notify } from "../../shared/notices";
import { run } from "../../worker/client";
import { change, isUntouched, MOST_COMPARED, type Planner, withOption } from "../planner";

/** Adds a link's options to the user's own, which are kept. */
export async function receiveLink(code: string): Promise<void> {
  const refusal = await change(async (now) => {
    const { seasons, shown } = await run("season-open-link", { code });
    let state: Planner = isUntouched.value ? { ...now, options: [] } : now;
    const ids: number[] = [];
    let family: number | undefined;
    for (const season of seasons) {
      const same = state.options.find(
        (option) =>
          !ids.includes(option.id) && JSON.stringify(option.season) === JSON.stringify(season),
      );
      if (!same) state = withOption(state, { season, family });
      ids.push(same?.id ?? state.shown);
      family ??= same?.family ?? state.shown;
    }
    const [baseline = state.baseline, ...others] = ids;
    return {
      ...state,
      options: state.options.map((o) => (ids.includes(o.id) ? { ...o, link: code } : o)),
      shown: ids[shown] ?? baseline,
      baseline,
      compared: others.slice(0, MOST_COMPARED - 1),
    };
  });
  if (refusal) notify(`The link could not be opened. ${refusal}`);
}
