/** Runs a script that the page holds as inert text. The page's policy allows each by its hash. */
export function runScript(id: "page" | "plot"): void {
  const text = document.getElementById(id)?.textContent;
  const script = Object.assign(document.createElement("script"), { text });
  document.head.appendChild(script).remove();
}
