import { $, answerQuestions, filledIn, latestOnly, offerCatalogUpload, request, shareSettings, showInDialog, showProblem } from "./common.js";

const form = $("#job");
let file, openRow;
let corrections = new Map();

function send(path) {
  const query = filledIn(form);
  query.set("name", file.name);
  for (const [column, name] of corrections) if (name) query.append("map", `${column}=${name}`);
  if ($("#flow-heading").value) query.append("map", `${$("#flow-heading").value}=flow`);
  return request(`${path}?${query}`, { method: "POST", body: file.data });
}

const update = latestOnly(async (stillWanted) => {
  shareSettings(form);
  if (!file) return;
  $("#summary").textContent = "Sizing…";
  try {
    const html = await (await send("/schedule/preview")).text();
    if (!stillWanted()) return;
    const focused = document.activeElement.dataset.map;
    $("#result").innerHTML = html;
    $("#summary").textContent = "";
    [...document.querySelectorAll("[data-map]")].find((input) => input.dataset.map === focused)?.focus();
  } catch (error) {
    if (!stillWanted()) return;
    showProblem($("#summary"), error);
    // The columns stay, so that a wrong correction can be corrected; the valves, now out of date, go.
    for (const part of [...$("#result").children]) if (part.id !== "columns") part.remove();
    if (!$("#columns")) $("#name-a-column").hidden = false;
  }
});

async function open(chosen) {
  if (!chosen) return;
  file = { name: chosen.name, data: await chosen.arrayBuffer() };
  corrections = new Map();
  $("#flow-heading").value = $("#schedule-file").value = "";
  $("#name-a-column").hidden = true;
  $("#result").replaceChildren();
  $("#file-name").textContent = `${file.name}. Drop or choose another to replace it.`;
  update();
}

async function download(kind) {
  $("#summary").textContent = "Writing…";
  try {
    const response = await send(`/schedule/download/${kind}`);
    const name = response.headers.get("Content-Disposition").split('"')[1];
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await response.blob()), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    $("#summary").textContent = "";
  } catch (error) {
    showProblem($("#summary"), error);
  }
}

document.addEventListener("change", ({ target }) => {
  if (target.id === "schedule-file") return open(target.files[0]);
  if (target.dataset.map) corrections.set(target.dataset.map, target.value.trim());
  if (target.type !== "file" && !target.closest("dialog")) update();
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  open(event.dataTransfer.files[0]);
});
$("#result").addEventListener("click", ({ target }) => {
  if (target.dataset.save) download(target.dataset.save);
  if (!target.dataset.reasons) return;
  openRow = target.dataset.reasons;
  showInDialog(async () => (await (await request(`/answer?${openRow}`)).json()).html);
});

answerQuestions(() => openRow);
offerCatalogUpload(form, $("#summary"), update);
