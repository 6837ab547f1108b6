import type { JSX } from "preact";
import { Result } from "../shared/Result";
import { Table, tableOf } from "../shared/Table";
import { useReport } from "../worker/useReport";

export function Accuracy(): JSX.Element {
  const answer = useReport("season-accuracy", {});
  return (
    <>
      <p>
        The Council's fitted rates were not available, so Salmoncast estimates its own. On the
        bundled figures they run optimistic: more spawners and less winter-run impact than the
        Council found for the same season. Part of the 2022 gap is that the Council's fit includes
        2021.
      </p>
      <Result answer={answer}>{(report) => <Table table={tableOf(report, "accuracy")} />}</Result>
      <p>
        Klamath and coho limits also shape real seasons, and they are not tested here. A season that
        passes here may still not be allowed.
      </p>
    </>
  );
}
