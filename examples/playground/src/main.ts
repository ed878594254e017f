import { Asker } from "./asker.js";
import type { Compilation } from "./compile.worker.js";
import { ModuleViewer, ScriptEditor } from "./editors.js";
import { counted, duration, renderRace, renderReport } from "./output.js";
import type { Order, Report } from "./run.worker.js";

const EXAMPLES = import.meta.glob<string>("../scripts/*.sql", { query: "?raw", import: "default", eager: true });
const TYPING_PAUSE = 250;
const MOST_ROUNDS = 5;
/** No round starts after this many milliseconds. */
const RACE_LENGTH = 3000;

const part = <Kind extends HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

const runner = new Asker<Order, Report>(
  () => new Worker(new URL("./run.worker.ts", import.meta.url), { type: "module" }),
);
const compiler = new Asker<string, Compilation>(
  () => new Worker(new URL("./compile.worker.ts", import.meta.url), { type: "module" }),
);

let pause: number | undefined;
const viewer = new ModuleViewer(part("module"));
const editor = new ScriptEditor(part("editor"), {
  edited() {
    clearTimeout(pause);
    pause = window.setTimeout(compile, TYPING_PAUSE);
  },
  moved: () => viewer.follow(editor.line),
  run: () => part("run").click(),
});

async function compile(): Promise<void> {
  const { text } = editor;
  const { diagnostics, module } = await compiler.ask(text).catch((): Compilation => ({ diagnostics: [] }));
  if (text !== editor.text) return;
  editor.show(diagnostics);
  const counts = ["error", "warning"].flatMap((kind) => {
    const { length } = diagnostics.filter(({ severity }) => severity === kind);
    return length > 0 ? counted(length, kind) : [];
  });
  part("findings").textContent = counts.join(", ") || "No mistakes found";
  part("findings").className = counts.length > 0 ? "bad" : "good";
  part("staleness").textContent = module ? "TypeScript" : "The script does not build";
  part("module").classList.toggle("stale", !module);
  if (!module) return;
  viewer.show(module);
  viewer.follow(editor.line);
}

function show(report: Report): string {
  const { failure, milliseconds } = report;
  part("results").replaceChildren(...renderReport(report, () => failure?.place && editor.goTo(failure.place)));
  return `${failure ? "Failed after" : "Ran in"} ${duration(milliseconds)}`;
}

const run = async (text: string): Promise<string> => show(await runner.ask({ text, mode: "compile" }));

async function race(text: string): Promise<string> {
  const best = { compile: Number.POSITIVE_INFINITY, interpret: Number.POSITIVE_INFINITY };
  const deadline = performance.now() + RACE_LENGTH;
  for (let round = 1; round <= MOST_ROUNDS && performance.now() < deadline; round++) {
    const compiled = await runner.ask({ text, mode: "compile" });
    const status = show(compiled);
    if (compiled.failure) return status;
    const interpreted = await runner.ask({ text, mode: "interpret" });
    best.compile = Math.min(best.compile, compiled.milliseconds);
    best.interpret = Math.min(best.interpret, interpreted.milliseconds);
    const agree = JSON.stringify(compiled.tables) === JSON.stringify(interpreted.tables);
    part("chart").replaceChildren(renderRace(best, round, agree));
  }
  return `Ran in ${duration(best.compile)}`;
}

let running: Promise<void> = Promise.resolve();

function start(work: (text: string) => Promise<string>): void {
  const setBusy = (busy: boolean, status: string): void => {
    for (const id of ["run", "race", "stop"]) part<HTMLButtonElement>(id).disabled = id === "stop" ? !busy : busy;
    part("status").textContent = status;
  };
  setBusy(true, "Running…");
  for (const id of ["results", "chart"]) part(id).replaceChildren();
  running = work(editor.text).then(
    (status) => setBusy(false, status),
    ({ message }: Error) => setBusy(false, message),
  );
}

const examples = part<HTMLSelectElement>("example");

async function openExample(): Promise<void> {
  part("stop").click();
  await running;
  editor.text = EXAMPLES[examples.value].trimEnd();
  start(run);
}

for (const path of Object.keys(EXAMPLES)) {
  const words = path.replace(/^.*\/\d+-|\.sql$/g, "").replaceAll("-", " ");
  examples.add(new Option(words[0].toUpperCase() + words.slice(1), path));
}
examples.onchange = openExample;
part("run").onclick = () => start(run);
part("race").onclick = () => start(race);
part("stop").onclick = () => runner.stop();
openExample();
