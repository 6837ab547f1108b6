import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { percent } from "../shared/format";
import { persisted } from "../shared/persisted";
import { ReportFooter, Result, Warnings } from "../shared/Result";
import { Section } from "../shared/Section";
import { Table, tableOf } from "../shared/Table";
import { Term } from "../shared/Term";
import type { Report, RequestOf } from "../worker/protocol";
import { useReport } from "../worker/useReport";
import { Accounting } from "./Accounting";
import { Files, useBrought, type Wanted } from "./Files";
import { HandOver } from "./HandOver";
import { worded } from "./measures";
import { OtherRuns } from "./OtherRuns";
import { RateCharts } from "./RateCharts";
import { Birthdays, NonLanded } from "./Sensitivity";
import { Settings } from "./Settings";

const WANTED: Wanted = [
  ["tag_releases", "Needed. From RMIS, as downloaded."],
  ["tag_recoveries", "Needed. From RMIS, as downloaded."],
  ["site_areas", "Places each catch, for its size limit and for rates south of Point Arena."],
  ["length_at_age", "With the site map, adds the deaths of fish released as too short."],
  [
    "regulations",
    "A size_limit, a release_mortality or both. San Francisco and Monterey are bundled, and History uses any that you load.",
  ],
  ["escapement_at_age", "Optional. Stands in for tags from hatcheries and spawning grounds."],
];

/** These change what the figures mean, so they come before them. */
const LEADING = [
  "made_up",
  "release_deaths_missing",
  "other_run",
  "several_runs",
  "expansions_missing",
];

const ownSettings = persisted<RequestOf<"cohort">>("tags", {});
/** Apart, so that play with the example never carries over to real files. */
const exampleSettings = signal<RequestOf<"cohort">>({});

function Headline({ report }: { report: Report<"cohort"> }): JSX.Element | null {
  const broods = tableOf(report, "estimates").rows.filter(
    (row) => row.measure === "spawner_reduction_rate" && row.settled,
  );
  const rates = broods
    .filter((row) => !row.few_tags)
    .flatMap(({ estimate }) => (typeof estimate === "number" ? [estimate] : []));
  if (rates.length === 0) return null;
  const [least, most] = [percent(Math.min(...rates), 0), percent(Math.max(...rates), 0)];
  return (
    <p class="lead">
      {report.made_up ? "In this example, fishing" : "Fishing"} cut the number of fish left to spawn
      by <strong>{least === most ? most : `${least} to ${most}`}</strong>, in the{" "}
      {rates.length > 1 && `${rates.length} `}
      <Term means="All the fish spawned in one year.">{rates.length > 1 ? "broods" : "brood"}</Term>{" "}
      with enough tags to tell.
      {rates.length < broods.length && " That leaves out any that were hardly fished."}
    </p>
  );
}

function Findings({ report }: { report: Report<"cohort"> }): JSX.Element {
  const contactRates = tableOf(report, "winter_contact_rates");
  return (
    <>
      <Warnings warnings={report.warnings.filter(({ code }) => LEADING.includes(code))} />
      <Headline report={report} />
      {contactRates.rows.length > 0 && <HandOver table={contactRates} />}
      <RateCharts report={report} />
      <Warnings warnings={report.warnings.filter(({ code }) => !LEADING.includes(code))} />
      <Section title="Rates by brood" hint="With notes on each">
        <div class="wordy">
          <Table table={tableOf(report, "broods")} />
        </div>
      </Section>
      <Accounting report={report} />
      <Section title="What if they leave the ocean on another day?" hint="The birthday">
        <Birthdays report={report} />
      </Section>
      <Section title="How much rests on fish that nobody sees?" hint="Non-landed deaths">
        <NonLanded report={report} />
      </Section>
      {!report.made_up && (
        <Section title="Beside the fall run and the winter run" hint="Correlations">
          <OtherRuns report={report} />
        </Section>
      )}
      <Section title="Every figure" hint="All ages, and month by month">
        <Table table={worded(tableOf(report, "estimates"))} />
        <Table table={tableOf(report, "months")} />
        {contactRates.rows.length > 0 && <Table table={contactRates} />}
      </Section>
      <Section title="How it works">
        <p>
          Each tag found stands for several fish, as only part of the catch and the run is checked.
          Counting back from the oldest spawners, the model adds each month's fishing deaths and an
          assumed share of natural deaths. That gives how many fish were alive at each age.
        </p>
        <p>
          The intervals cover only the luck of which tags were found. In our simulations they held
          the true rate about nine times in ten, and less often with few tags. They allow nothing
          for wrong assumptions about natural deaths, lengths or deaths after release.
        </p>
        <p class="note">
          The method is that of Satterthwaite and others (2023), San Francisco Estuary and Watershed
          Science 21(4). For years without tags, see <a href="#tools/scales">scale ages</a>.
        </p>
      </Section>
      <ReportFooter report={report} />
    </>
  );
}

export function TagsPage(): JSX.Element {
  const brought = useBrought(WANTED);
  const { example } = brought;
  const settings = example ? exampleSettings : ownSettings;
  const answer = useReport("cohort", example === undefined ? null : { ...settings.value, example });
  return (
    <>
      <h1>Tagged fish</h1>
      <p>
        Work out how many fish the fishery took, and at what age the rest came home, from{" "}
        <Term means="A sliver of numbered wire, put in a young salmon's snout and read when the fish is caught or spawns. The Regional Mark Information System (RMIS) keeps the records.">
          coded-wire tags
        </Term>{" "}
        (cohort reconstruction).
      </p>
      <Files prompt="Drop RMIS release and recovery files here" brought={brought} />
      <Settings
        request={settings.value}
        assumptions={answer.report?.assumptions}
        onChange={(request) => {
          settings.value = request;
        }}
      />
      <Result answer={answer}>{(report) => <Findings report={report} />}</Result>
    </>
  );
}
