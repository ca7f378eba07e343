// Steps through a word on the diagram.
import { element } from "./grid.js";

const byId = (id) => document.getElementById(id);
let run = null;
let position = 0;

export function showRun(reply, atEnd) {
  run = reply;
  position = atEnd ? run.symbols.length : 0;
  show();
}

export function clearRun(message = "") {
  run = null;
  show();
  byId("position").textContent = message;
}

export function show() {
  const step = run?.steps[position];
  const marked = step ? [...step.states.map((state) => `[data-state="${state}"]`), ...step.arrows.map(([from, to]) => `[data-arrow="${from}-${to}"]`)] : [];
  for (const group of byId("diagram").querySelectorAll("g")) {
    group.classList.toggle("on-path", marked.some((selector) => group.matches(selector)));
  }
  byId("stepper").hidden = !run;
  if (!run) return;
  byId("tape").replaceChildren(...run.symbols.map((symbol, i) =>
    element("span", { className: i === position - 1 ? "last" : i < position ? "read" : "" }, symbol)));
  byId("back").disabled = position === 0;
  byId("forward").disabled = position === run.symbols.length;
  const read = position === 0 ? "At the start" : `After ${position} of ${run.symbols.length} symbols`;
  const where = step.names.length === 0 ? "there is no move to take" : `in ${step.names.join(", ")}`;
  const outcome = position < run.symbols.length ? "" : ` Your answer ${run.accepted ? "accepts" : "rejects"} the word.`;
  byId("position").textContent = `${read}: ${where}.${outcome}`;
}

function move(steps, otherButton) {
  position += steps;
  show();
  // A button that was just disabled would take the keyboard's focus with it.
  if (position === 0 || position === run.symbols.length) byId(otherButton).focus();
}

byId("back").onclick = () => move(-1, "forward");
byId("forward").onclick = () => move(1, "back");
