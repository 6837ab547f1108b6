import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Controls } from "../shared/Controls";
import { SwitchField } from "../shared/fields";
import { percent } from "../shared/format";
import { Result, Warnings } from "../shared/Result";
import { Table } from "../shared/Table";
import type { RequestOf } from "../worker/protocol";
import { useReport } from "../worker/useReport";
import { indexSettings, overlays } from "./settings";

/** The one index that the memorandum prints. */
const PRINTED_INDEX = { year: 2000, index: 0.54 };

export function OlderMethod(): JSX.Element {
  const [typed, setTyped] = useState<RequestOf<"cvi">>(PRINTED_INDEX);
  const [tablesShown, setTablesShown] = useState(false);
  const one = useReport("cvi", typed.year == null ? null : { ...indexSettings.value, ...typed });
  const series = useReport("cvi", tablesShown ? indexSettings.value : null);
  const overlay = (key: "ocean" | "river", label: string) => (
    <SwitchField
      label={label}
      value={overlays.value[key]}
      onChange={(shown) => {
        overlays.value = { ...overlays.value, [key]: shown };
      }}
    />
  );
  return (
    <>
      <p>
        Before there were enough tags, the winter run's harvest rate was taken as a fixed share of
        the rate for all Central Valley Chinook. Its published rates count fish harvested, where the
        hindcast counts all deaths from fishing.
      </p>
      <div class="fields">
        {overlay("ocean", "Draw its ocean rates (age 3)")}
        {overlay("river", "Draw its river rates")}
      </div>
      <h3>Work out a year</h3>
      <Controls tool="cvi" keys={["year", "index"]} request={typed} onChange={setTyped} />
      <Result answer={one}>
        {(report) => (
          <>
            <p>
              Ocean harvest rate: <strong>{percent(report.age_3 ?? 0)} at age 3</strong> and{" "}
              <strong>{percent(report.age_4 ?? 0)} at age 4</strong>. At age 2 the fish are too
              small to keep.
            </p>
            <Warnings warnings={report.warnings} />
          </>
        )}
      </Result>
      <Controls
        tool="cvi"
        keys={["share_before", "share_after", "change_year", "age_4_ratio"]}
        request={indexSettings.value}
        onChange={(request) => {
          indexSettings.value = request;
        }}
      />
      <p class="note">
        For a whole series, load a file with the columns year and index under{" "}
        <a href="#data">Data</a>. It is drawn with the ocean rates.
      </p>
      <SwitchField
        label="Show its rates year by year"
        value={tablesShown}
        onChange={setTablesShown}
      />
      <Result answer={series}>
        {(report) => report.tables.map((table) => <Table key={table.name} table={table} />)}
      </Result>
    </>
  );
}
