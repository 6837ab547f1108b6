import "./methods.css";
import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { View } from "../app/views";
import { Chart } from "../shared/Chart";
import { Controls } from "../shared/Controls";
import { ReportFooter, Result, Warnings } from "../shared/Result";
import { Section } from "../shared/Section";
import { Table, tableOf } from "../shared/Table";
import type { Report, RequestOf } from "../worker/protocol";
import { useReport } from "../worker/useReport";
import { InputTables } from "./InputTables";
import type { Method, MethodName } from "./method";
import { storedRequest } from "./state";
import { reworded } from "./words";

/** The parts of a request that say which tables to read. */
const TABLE_KEYS = ["tables", "example"];

interface Props<T extends MethodName> {
  method: Method<T>;
  /** What the user has set and typed. */
  state: Signal<RequestOf<T>>;
}

interface Shown<T extends MethodName> {
  method: Method<T>;
  report: Report<T>;
}

/** The words that go with a part of the view ("figures", "chart" or a section), if it rests on made-up inputs. */
function madeUpLabel<T extends MethodName>(
  { method, report }: Shown<T>,
  part: string,
): string | undefined {
  const has = (code: string) => report.warnings.some((warning) => warning.code === code);
  if (has("example_rows")) return "Still holds made-up example rows";
  if (!has("made_up_example")) return undefined;
  const partly = method.partlyMadeUp;
  if (!partly) return "Example with made-up inputs";
  return ["figures", ...partly.sections].includes(part) ? partly.label : undefined;
}

function Figures<T extends MethodName>(props: Shown<T>): JSX.Element {
  const figures = props.method.figures(props.report);
  const label = madeUpLabel(props, "figures");
  return (
    <div class="card stack">
      {label && <p class="made-up">{label}</p>}
      <dl class="method-figures" aria-live="polite">
        {figures.map(({ label, value, detail }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              <strong>{value}</strong> {detail && <span class="note">{detail}</span>}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function Form<T extends MethodName>({ method, state }: Props<T>): JSX.Element {
  const { tool, ownFields } = method;
  const onChange = (request: RequestOf<T>) => {
    state.value = request;
  };
  const props = { request: state.value, onChange };
  const { main, more } = method.controls(state.value);
  const kept = Object.entries(state.value).filter(([key]) => TABLE_KEYS.includes(key));
  const reset = () => onChange({ ...method.initial, ...Object.fromEntries(kept) } as RequestOf<T>);
  return (
    <div class="method-form stack">
      <h2 class="visually-hidden">Settings</h2>
      {ownFields && <ownFields.Fields {...props} />}
      <Controls tool={tool} keys={main} {...props} />
      {more.length > 0 && (
        <Section title="More settings">
          <Controls tool={tool} keys={more} {...props} />
        </Section>
      )}
      <div class="actions">
        <button type="button" class="quiet" onClick={reset}>
          Reset the settings
        </button>
      </div>
    </div>
  );
}

function Picture<T extends MethodName>(props: Shown<T>): JSX.Element {
  const { method, report } = props;
  const chart = useMemo(() => {
    const spec = method.chart(report);
    return { ...spec, table: reworded(spec.table) };
  }, [report]);
  const label = madeUpLabel(props, "chart");
  const note = [label && `${label}.`, chart.note].filter(Boolean).join(" ");
  return (
    <>
      {method.Extra && <method.Extra report={report} />}
      <Chart {...chart} note={note} />
      <Warnings warnings={report.warnings} />
    </>
  );
}

function Details<T extends MethodName>(props: Shown<T>): JSX.Element {
  const sections = Object.entries(props.method.sections).map(([title, names]) => {
    const tables = names
      .map((name) => tableOf(props.report, name))
      .filter(({ rows }) => rows.length > 0);
    const label = madeUpLabel(props, title);
    return (
      tables.length > 0 && (
        <Section key={title} title={title}>
          {label && <p class="made-up">{label}</p>}
          {tables.map((table) => (
            <Table key={table.name} table={reworded(table)} />
          ))}
        </Section>
      )
    );
  });
  return <>{sections}</>;
}

function MethodPage<T extends MethodName>({ method, state }: Props<T>): JSX.Element {
  const stored = state.value;
  const readsTables = method.readsTables?.(stored) ?? true;
  // A setting that is out of view is kept for later, but must not act.
  const { main, more } = method.controls(stored);
  const inView: string[] = [...main, ...more, ...(method.ownFields?.keys ?? [])];
  if (readsTables) inView.push(...TABLE_KEYS);
  const sent = Object.entries(stored).filter(([key]) => inView.includes(key));
  const answer = useReport(method.tool, Object.fromEntries(sent) as RequestOf<T>);
  const { report } = answer;
  return (
    <>
      <h1>{method.title}</h1>
      <p>{method.question}</p>
      <div class="method">
        <div class="method-answer">
          <Result answer={answer}>{(shown) => <Figures method={method} report={shown} />}</Result>
        </div>
        <Form method={method} state={state} />
        <div class="method-picture result stack" aria-busy={answer.pending}>
          {report && <Picture method={method} report={report} />}
        </div>
      </div>
      {report && <Details method={method} report={report} />}
      {readsTables && <InputTables tool={method.tool} state={state} error={answer.error} />}
      <p class="note">
        {method.source} From the Pacific Fishery Management Council's 2012 salmon methodology
        review.
      </p>
      {report && <ReportFooter report={report} />}
    </>
  );
}

export function viewOf<T extends MethodName>(method: Method<T>): View {
  const { tool, title, summary } = method;
  const state = storedRequest(tool, method.initial ?? {});
  const component = () => <MethodPage method={method} state={state} />;
  return { path: `tools/${tool}`, title, summary, component };
}
