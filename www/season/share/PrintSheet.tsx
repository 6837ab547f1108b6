// One page for public comment. It shows only in print.
import type { JSX } from "preact";
import type { LayoutValues, Season } from "../../generated/salmoncast";
import { count, percent, significant } from "../../shared/format";
import { AREAS, SECTOR_CHOICES } from "../../shared/places";
import { loads } from "../../worker/client";
import { describeRules, monthsFished } from "../days";
import { MonthScale, Track } from "../draft/Track";
import { isUrgent, type Score } from "../scoreTypes";
import { type Change, Gauges } from "../Verdict";

const MOST_WARNINGS = 4;

function assumptions(season: Season, score: Score): string[] {
  const { river, calibration, estimation, previous_fall_releases: releases } = season;
  const { fall = 1, winter = 1 } = calibration ?? {};
  const weak = score.warnings.filter(({ code }) => /^(borrowed|zero)_estimate$/.test(code)).length;
  const quota = river?.quota != null && `a quota of ${count(river.quota)}`;
  return [
    `Forecasts for ${season.year}: fall run ${count(score.sacramento_index)}, winter run ` +
      `${count(score.winter_forecast)}. Taken the fall before: ` +
      `${count(season.previous_fall_impacts ?? 0)}${releases ? ", plus release deaths" : ""}.`,
    `River fishery: ${quota || (river?.kind === "closed" ? "closed" : "open as usual")}, taking ` +
      `${percent(score.river_impact_rate)} of the run. Fall-run exploitation rate ` +
      `${percent(score.exploitation_rate)}, against a maximum of ${percent(score.max_exploitation_rate)}.`,
    `Fishing from September on takes about ${count(score.carry_over)} fish from next year's fall run.`,
    `Catch rates are Salmoncast's own estimates from ${loads.value.length ? "loaded" : "bundled"} ` +
      `data${score.fitted_through ? ` through ${score.fitted_through}` : ""}` +
      `${estimation && Object.keys(estimation).length ? ", with an analyst's settings" : ""}. ` +
      `Estimates that are borrowed from another month, or are zero: ${weak}.`,
    fall === 1 && winter === 1
      ? "Not calibrated. On the bundled figures the model runs optimistic against the Council's."
      : `Calibrated: fall-run rates times ${significant(fall)}, winter-run times ${significant(winter)}.`,
    "Klamath and coho limits are not tested.",
  ];
}

interface Props {
  season: Season;
  layout: LayoutValues;
  score?: Score;
  change?: Change;
  baseline: string;
}

export function PrintSheet({ season, layout, score, change, baseline }: Props): JSX.Element {
  const { year, lanes } = layout;
  const months = monthsFished(year, lanes);
  const warnings = score?.warnings.filter(isUrgent) ?? [];
  return (
    <article class="print-sheet">
      <h2>{season.name}</h2>
      <div class="print-verdict">
        <h3>{score?.verdict ?? "This season cannot be scored yet"}</h3>
        {score && <Gauges score={score} change={change} />}
      </div>
      {change && <p>Changes are from the baseline: {baseline}.</p>}
      {SECTOR_CHOICES.map(([sector, label]) => (
        <table key={sector}>
          <thead>
            <tr>
              <th>{label}</th>
              <th>
                <MonthScale year={year} months={months} />
              </th>
              <th class="number">Days</th>
              <th>Dates in {year}</th>
            </tr>
          </thead>
          <tbody>
            {lanes
              .filter((lane) => lane.sector === sector)
              .map((lane) => (
                <tr key={lane.area}>
                  <td>{AREAS[lane.area].name}</td>
                  <td>
                    <Track year={year} months={months} lane={lane} />
                  </td>
                  <td class="number">{lane.days}</td>
                  <td>
                    {lane.openings
                      .map((o) => `${o.dates} (${describeRules(o.rules)})`)
                      .join(". ") || "Closed"}
                  </td>
                </tr>
              ))}
          </tbody>
        </table>
      ))}
      <h3>Assumptions and limits</h3>
      <ul>
        {score && assumptions(season, score).map((line) => <li key={line}>{line}</li>)}
        {warnings.slice(0, MOST_WARNINGS).map(({ message }) => (
          <li key={message}>
            <b>{message}</b>
          </li>
        ))}
        {warnings.length > MOST_WARNINGS && <li>And {warnings.length - MOST_WARNINGS} more.</li>}
      </ul>
      <p>
        Salmoncast {VERSION}, data {score?.provenance.data_fingerprint}. An independent calculator,
        not the Pacific Fishery Management Council's model.
      </p>
    </article>
  );
}
