import type { JSX } from "preact";
import { VIEWS } from "./views";

export function ToolList(): JSX.Element {
  return (
    <>
      <h1>More tools</h1>
      <p class="lead">Calculators for the methods behind the Council's numbers.</p>
      <ul class="tool-list">
        {VIEWS.filter((view) => view.summary).map(({ path, title, summary }) => (
          <li key={path}>
            <a href={`#${path}`} class="card">
              <strong>{title}</strong>
              <span>{summary}</span>
            </a>
          </li>
        ))}
      </ul>
    </>
  );
}
