import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ReportTable, Season, Sector } from "../../generated/salmoncast";
import { Segmented } from "../../shared/fields";
import { GLOSSARY } from "../../shared/glossary";
import { SECTOR_CHOICES, SECTORS } from "../../shared/places";
import { Result } from "../../shared/Result";
import { tableOf } from "../../shared/Table";
import { Term } from "../../shared/Term";
import { useReport } from "../../worker/useReport";
import { monthsAround } from "../days";
import type { StratumRow } from "../scoreTypes";
import { AreaMonthMap, compact, type MapCell } from "./AreaMonthMap";

interface Cost extends StratumRow {
  spawners: number | null;
  carry_over: number | null;
  winter_impact_rate: number | null;
  basis: string;
}

function Maps({ table, sector }: { table: ReportTable; sector: Sector }): JSX.Element {
  const costs = (table.rows as unknown as Cost[]).filter(
    (row) => row.sector === sector && monthsAround([]).includes(row.month),
  );
  const cells = (measure: (cost: Cost) => number, label: (value: number) => string): MapCell[] =>
    costs.map((cost) => {
      if (cost.spawners === null)
        return { ...cost, value: 0, label: cost.basis === "quota" ? "Q" : "?" };
      const value = measure(cost);
      const borrowed = cost.basis === "borrowed" && value !== 0;
      return { ...cost, value, label: label(value) + (borrowed ? "*" : "") };
    });
  const key = "* Borrows another month's estimate. Q: a quota. ?: no estimate.";
  return (
    <div class="columns">
      <AreaMonthMap
        title={`${SECTORS[sector]}: fall-run fish lost per extra day`}
        note={`Spawners through August; from September, fish from next year's run. A 0 means that past sampling found none, not that there are none. ${key}`}
        table={table}
        cells={cells((cost) => (cost.spawners ?? 0) + (cost.carry_over ?? 0), compact)}
      />
      <AreaMonthMap
        title={`${SECTORS[sector]}: winter-run impact added per extra day`}
        note={`In percentage points; 0 is under 0.005. ${key}`}
        table={table}
        cells={cells(
          (cost) => (cost.winter_impact_rate ?? 0) * 100,
          (points) => (Math.abs(points) < 0.005 ? "0" : points.toFixed(2).replace("0.", ".")),
        )}
      />
    </div>
  );
}

export function DayCost({ season }: { season: Season }): JSX.Element {
  const [sector, setSector] = useState<Sector>("commercial");
  const answer = useReport("season-day-cost", { season });
  return (
    <>
      <p>
        What one more day open would add to this season, on average. A day can cost less than
        nothing where it draws boats from a costlier area (
        <Term means={GLOSSARY.transfer[1]}>effort transfer</Term>).
      </p>
      <Segmented
        label="Sector priced"
        value={sector}
        options={SECTOR_CHOICES}
        onChange={setSector}
      />
      <Result answer={answer}>
        {(report) => <Maps table={tableOf(report, "day_cost")} sector={sector} />}
      </Result>
    </>
  );
}
