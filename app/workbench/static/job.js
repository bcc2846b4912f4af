// The Job page. Edits go to the server one at a time, each with the version that it was made on.
import { $, request, saveFile, showInDialog, showProblem } from "./common.js";
import { Grid } from "./grid.js";

const grid = new Grid($("#job-grid"));
let version;
let redrawing = false;
let waiting = Promise.resolve();

function show(state) {
  version = state.version;
  // A field that is being typed in survives the redrawing of its panel.
  const { id, value } = $("#panels").contains(document.activeElement) ? document.activeElement : {};
  const folds = [...document.querySelectorAll("#panels details")].map((fold) => [fold.id, fold.open]);
  redrawing = true;
  $("#panels").innerHTML = state.panels;
  for (const [name, open] of folds) document.getElementById(name)?.toggleAttribute("open", open);
  const field = id && document.getElementById(id);
  if (field) Object.assign(field, { value }).focus();
  $("#undo").disabled = !state.can_undo;
  if (state.whole) grid.load(state.headings, state.rows);
  else grid.update(state.rows);
  redrawing = false;
}

async function load() {
  show(await (await request("/job/state")).json());
}

/** Resolves to whether it was saved. `sent` is called when its turn comes, so that it has the latest version. */
function save(sent, problemPlace = $("#summary")) {
  $("#summary").textContent = "Saving…";
  waiting = waiting.then(async () => {
    try {
      show(await (await sent()).json());
      $("#summary").textContent = "Saved.";
      return true;
    } catch (error) {
      await load().catch(() => {});
      $("#summary").textContent = "";
      showProblem(problemPlace, error);
      return false;
    }
  });
  return waiting;
}

function edit(change, problemPlace) {
  return save(() => request("/job/edit", { method: "POST", body: JSON.stringify({ version, ...change }) }), problemPlace);
}

async function loadSchedule(file, at) {
  if (!file) return;
  const body = await file.arrayBuffer();
  save(() => request(`/job/schedule?${new URLSearchParams({ version, at, name: file.name })}`, { method: "POST", body }));
}

document.addEventListener("change", ({ target }) => {
  if (redrawing || target.closest("dialog")) return;
  if (target.dataset.schedule) return loadSchedule(target.files[0], target.dataset.schedule);
  // A valve goes by its tag and a system by its name, since a revision may move them before this edit's turn comes.
  const { kind, tag, name, when } = target.closest("[data-kind]")?.dataset ?? {};
  if (kind) edit({ kind, tag, name, when, values: { [target.name]: target.value } });
});
document.addEventListener("click", (event) => {
  const { target } = event;
  if (target.matches("#job-tools a")) {
    event.preventDefault();
    request(target.href).then(saveFile).catch((error) => showProblem($("#summary"), error));
  }
  const { options, at, valve } = target.dataset;
  if (options) edit({ kind: "answer", at: Number(at), options: JSON.parse(options) });
  if (valve) showInDialog(async () => (await request(`/job/valve?${new URLSearchParams({ tag: valve })}`)).text());
  if (target.id === "undo") edit({ kind: "undo" });
});
document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (form.method === "dialog") return;
  event.preventDefault();
  const typed = Object.fromEntries(new FormData(form));
  const model = typed.other?.trim() || typed.valve_model || "";
  if (form.id === "pick" && model && !typed.because.trim()) {
    return showProblem($("#pick-problem"), new Error("Give the reason. The submittal prints it."));
  }
  const values = form.id === "pick" ? { valve_model: model, because: model && typed.because } : { [typed.fact]: typed.value };
  if (await edit({ kind: "valve", tag: form.dataset.tag, values }, $("#pick-problem"))) $("#dialog").close();
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  // It revises the job's only schedule. With several, the buttons say which is meant.
  if (document.querySelectorAll("[data-schedule]").length <= 2) loadSchedule(event.dataTransfer.files[0], 0);
  else showProblem($("#summary"), new Error("The job has several schedules. Use the button of the one that this revises."));
});

load().catch((error) => showProblem($("#summary"), error));
