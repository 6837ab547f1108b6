// What to know about a score before quoting it.
import type { JSX } from "preact";
import type { Season, Warning } from "../generated/salmoncast";
import { plural } from "../shared/format";
import { GLOSSARY } from "../shared/glossary";
import { ReportFooter, Warnings } from "../shared/Result";
import { reveal } from "../shared/reveal";
import { Term } from "../shared/Term";
import { loads } from "../worker/client";
import type { Score } from "./scoreTypes";

export function FiguresInUse({ season, score }: { season: Season; score?: Score }): JSX.Element {
  const current = season.year >= new Date().getFullYear();
  return (
    <p class="figures-in-use">
      <b>On {season.year} forecasts</b>
      {score?.fitted_through && `, with catch rates through ${score.fitted_through}`}
      {loads.value.length > 0 && " and your loaded data"}
      {season.calibration && ", calibrated"}.{" "}
      <button type="button" class="term link" onClick={() => reveal("forecasts")}>
        {current ? "Change them" : "Use this year's"}
      </button>
    </p>
  );
}

export function Notes({ score, urgent }: { score?: Score; urgent: Warning[] }): JSX.Element {
  const coded = (pattern: RegExp) => score?.warnings.filter(({ code }) => pattern.test(code)) ?? [];
  const weak = coded(/^(borrowed|zero)_estimate$/);
  const method = [...coded(/^(effort_transfer|coho_without_effect)$/), ...weak];
  return (
    <section id="warnings" class="stack notes" aria-label="Before you quote it" tabIndex={-1}>
      <Warnings warnings={urgent} />
      <div class="callout">
        <h2>Before you quote it</h2>
        <p>
          This is our estimate of the <Term means={GLOSSARY.escapement[1]}>escapement</Term> and the{" "}
          <Term means={GLOSSARY.winterImpact[1]}>winter-run impact rate</Term>, not the Council's.
          It runs optimistic unless calibrated, and Klamath and coho limits are not tested.{" "}
          <button type="button" class="term link" onClick={() => reveal("how-sure")}>
            See how close it comes
          </button>
        </p>
        {coded(/^carry_over$/).map(({ message }) => (
          <p key={message}>{message}</p>
        ))}
        {score && method.length > 0 && (
          <details>
            <summary>
              {weak.length > 0
                ? `It leans on ${plural(weak.length, "borrowed or zero estimate")}`
                : "How effort is counted"}
            </summary>
            <ul>
              {method.map(({ message }) => (
                <li key={message}>{message}</li>
              ))}
            </ul>
          </details>
        )}
      </div>
      {score && <ReportFooter report={score} />}
    </section>
  );
}
