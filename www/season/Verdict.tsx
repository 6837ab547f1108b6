import type { JSX } from "preact";
import { count, percent, plural, signed } from "../shared/format";
import { reveal } from "../shared/reveal";
import type { Answer } from "../worker/useReport";
import type { Score } from "./scoreTypes";

export interface Change {
  escapement_change: number;
  winter_change: number;
}

export const points = (rate: number): string => `${(rate * 100).toFixed(2)} pts`;

/** Enough decimals that a rate over its cap never reads as equal to it. */
export function winterFigures(score: Score): [rate: string, cap: string] {
  const { winter_impact_rate: rate, max_winter_impact_rate: cap } = score;
  const differ = (decimals: number) => percent(rate, decimals) !== percent(cap, decimals);
  const decimals = score.meets_winter_limit ? 1 : ([1, 2, 3].find(differ) ?? 4);
  return [percent(rate, decimals), percent(cap, decimals)];
}

/** Where along the bar the limit is drawn. */
const LIMIT_AT = 0.62;

function Gauge(props: {
  label: string;
  figure: string;
  change?: string;
  limitText: string;
  value: number;
  limit: number;
  met: boolean;
}): JSX.Element {
  const filled = props.value > 0 ? Math.min(1, (LIMIT_AT * props.value) / props.limit) : 0;
  return (
    <div class={`gauge ${props.met ? "met" : "broken"}`}>
      <span class="gauge-label">{props.label}</span>
      <span class="gauge-figures">
        <strong>{props.figure}</strong>
        {props.change && (
          <span class="gauge-change">
            {props.change}
            <span class="visually-hidden"> from the baseline</span>
          </span>
        )}
      </span>
      <span class="gauge-bar" aria-hidden="true">
        <span class="gauge-fill" style={{ width: percent(filled) }} />
        <span class="gauge-limit" style={{ left: percent(LIMIT_AT) }} />
      </span>
      <span class="gauge-label gauge-verdict">{props.limitText}</span>
    </div>
  );
}

export function Gauges({ score, change }: { score: Score; change?: Change }): JSX.Element {
  const [rate, cap] = winterFigures(score);
  return (
    <>
      <Gauge
        label="Fall run left to spawn"
        figure={count(score.escapement)}
        change={change && signed(change.escapement_change, count)}
        limitText={`${score.meets_fall_limit ? "minimum" : "must reach"} ${count(score.min_escapement)}`}
        value={score.escapement}
        limit={score.min_escapement}
        met={score.meets_fall_limit}
      />
      <Gauge
        label="Winter run killed"
        figure={rate}
        change={change && signed(change.winter_change, points)}
        limitText={score.meets_winter_limit ? `cap ${cap}` : `over the ${cap} cap`}
        value={score.winter_impact_rate}
        limit={score.max_winter_impact_rate}
        met={score.meets_winter_limit}
      />
    </>
  );
}

function announcement({ report, error }: Answer<Score>): string {
  if (!report) return error ? `Not scored. ${error}` : "";
  const [spawners, winter] = [count(report.escapement), winterFigures(report)[0]];
  return `${report.verdict}. ${spawners} fall-run spawners; winter-run impact ${winter}.`;
}

interface Props {
  answer: Answer<Score>;
  change?: Change;
  warnings: number;
}

export function Verdict({ answer, change, warnings }: Props): JSX.Element {
  const { report: score, error } = answer;
  const met = score?.meets_fall_limit && score.meets_winter_limit;
  const tone = !score ? "unknown" : met ? "met" : "broken";
  return (
    <section class={`verdict ${tone}`} aria-label="Verdict">
      <p class="visually-hidden" role="status">
        {announcement(answer)}
      </p>
      {score ? (
        <>
          <div class="verdict-sentence">
            <h2>
              <svg class="verdict-mark" viewBox="0 0 12 12" aria-hidden="true">
                <path d={met ? "M1 7l3.5 3.5L11 2" : "M2 2l8 8m0-8l-8 8"} />
              </svg>
              {score.verdict}
            </h2>
            {!met && (
              <button type="button" class="quiet" onClick={() => reveal("how-far")}>
                Fix it
              </button>
            )}
            {met && warnings > 0 && (
              <button type="button" class="quiet" onClick={() => reveal("warnings")}>
                {plural(warnings, "warning")}
              </button>
            )}
          </div>
          <Gauges score={score} change={change} />
        </>
      ) : (
        <div class="verdict-problem">
          <h2>{error ? "This season cannot be scored yet" : "Scoring…"}</h2>
          {error && <p>{error}</p>}
          {error && (
            <div class="actions">
              <button type="button" class="quiet" onClick={() => reveal("analysts")}>
                Type in a rate
              </button>
              <button type="button" class="quiet" onClick={answer.retry}>
                Try again
              </button>
            </div>
          )}
        </div>
      )}
    </section>
  );
}
