import type { JSX } from "preact";
import type { Season } from "../../generated/salmoncast";
import { Chart } from "../../shared/Chart";
import { abbreviated, count, percent } from "../../shared/format";
import { GLOSSARY } from "../../shared/glossary";
import { Plot } from "../../shared/plot";
import { ReportFooter, Result } from "../../shared/Result";
import { tableOf } from "../../shared/Table";
import { Term } from "../../shared/Term";
import type { Report } from "../../worker/protocol";
import { useReport } from "../../worker/useReport";
import { Accuracy } from "../Accuracy";

function Risk({ risk }: { risk: Report<"season-risk"> }): JSX.Element {
  const table = tableOf(risk, "past_errors");
  const years = table.rows.length;
  const [goal, goalTop] = risk.goal;
  return (
    <>
      <h3>Fall run</h3>
      <p>
        Spawners fell short of the Council's forecast in {risk.years_short_of_forecast} of {years}{" "}
        past years. With those same errors, this season's {count(risk.escapement)} would end{" "}
        <b>
          under the goal in {risk.years_below_goal} of {years}
        </b>
        , and under the overfished threshold in {risk.years_below_overfished}.
      </p>
      <Chart
        title={table.title}
        note={`The goal range is ${count(goal)} to ${count(goalTop)}. A stock is declared overfished on a three-year mean, not on one year.`}
        table={table}
        legend={[
          { label: "With that year's error", color: "var(--blue)", mark: "dot" },
          { label: "As forecast", color: "var(--grey)", mark: "line" },
          { label: `Goal, ${count(goal)}`, color: "var(--green)", mark: "dashed" },
          {
            label: `Overfished, ${count(risk.overfished)}`,
            color: "var(--orange)",
            mark: "dotted",
          },
        ]}
        options={(width) => ({
          x: {
            label: "Year of the error",
            tickFormat: "d",
            ticks: width > 600 ? 14 : 5,
            inset: 10,
          },
          y: { label: "Spawners", tickFormat: abbreviated, nice: true },
          marks: [
            Plot.ruleY([0]),
            Plot.ruleY([risk.escapement], { stroke: "var(--grey)", strokeWidth: 2 }),
            Plot.ruleY([goal], { stroke: "var(--green)", strokeWidth: 2, strokeDasharray: "6 2" }),
            Plot.ruleY([risk.overfished], {
              stroke: "var(--orange)",
              strokeWidth: 2,
              strokeDasharray: "2 3",
            }),
            Plot.dot(table.rows, { x: "year", y: "escapement", fill: "var(--blue)", r: 5 }),
          ],
        })}
      />
      <h3>Winter run</h3>
      <p>
        The <Term means={GLOSSARY.winterImpact[1]}>impact rate</Term> is{" "}
        {percent(risk.winter_impact_rate)}. As contact with winter-run fish varies from year to
        year, about two times in three it would lie{" "}
        <b>
          between {percent(risk.winter_lower)} and {percent(risk.winter_upper)}
        </b>{" "}
        (the 68% <Term means={GLOSSARY.bootstrap[1]}>bootstrap</Term> interval). It is over the cap
        of {percent(risk.max_winter_impact_rate)} in {percent(risk.chance_over_cap)} of the draws.
        This leaves out error in the forecast of effort, so the true spread is wider.
      </p>
      <ReportFooter report={risk} />
    </>
  );
}

export function HowSure({ season }: { season: Season }): JSX.Element {
  const answer = useReport("season-risk", { season });
  return (
    <>
      <Result answer={answer}>{(risk) => <Risk risk={risk} />}</Result>
      <h3>How close is this to the Council's model?</h3>
      <Accuracy />
    </>
  );
}
