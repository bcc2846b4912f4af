import { $, answerQuestions, filledIn, latestOnly, offerCatalogUpload, request, saveFile, shareSettings, showInDialog, showProblem } from "./common.js";

const form = $("#job");
let file, openRow;
let corrections = new Map();
let answers = [];

function send(path, more = {}) {
  const query = filledIn(form);
  for (const [name, value] of Object.entries(more)) query.set(name, value);
  query.set("name", file.name);
  for (const { options } of answers) {
    for (let at = 0; at < options.length; at += 2) query.append(options[at].slice(2), options[at + 1]);
  }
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

/** Each stays listed, so that it can be taken back. */
function showAnswers(given) {
  answers = given;
  const items = answers.map((answer) => {
    const undo = Object.assign(document.createElement("button"), { type: "button", textContent: "Take back" });
    undo.addEventListener("click", () => {
      showAnswers(answers.filter((other) => other !== answer));
      update();
    });
    const item = document.createElement("li");
    item.append(`${answer.about} You chose: ${answer.label}. `, undo);
    return item;
  });
  $("#answers").replaceChildren(...items);
}

async function open(chosen) {
  if (!chosen) return;
  file = { name: chosen.name, data: await chosen.arrayBuffer() };
  corrections = new Map();
  showAnswers([]);
  $("#flow-heading").value = $("#schedule-file").value = "";
  $("#name-a-column").hidden = true;
  $("#result").replaceChildren();
  $("#file-name").textContent = `${file.name}. Drop or choose another to replace it.`;
  update();
}

async function download(kind) {
  $("#summary").textContent = "Writing…";
  try {
    await saveFile(await send(`/schedule/download/${kind}`));
    $("#summary").textContent = "";
  } catch (error) {
    showProblem($("#summary"), error);
  }
}

async function saveAsJob() {
  try {
    await send("/job/create", { job: $("#job-name").value.trim() || "job" });
    location.href = "/job";
  } catch (error) {
    showProblem($("#summary"), error);
  }
}

document.addEventListener("change", ({ target }) => {
  if (target.id === "schedule-file") return open(target.files[0]);
  if (target.dataset.map) corrections.set(target.dataset.map, target.value.trim());
  if (target.type !== "file" && target.id !== "job-name" && !target.closest("dialog")) update();
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  open(event.dataTransfer.files[0]);
});
document.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  // Excel's cells come as lines with tabs. Anything else is meant for the field that has the focus.
  if (!text.includes("\t") || !text.trim().includes("\n")) return;
  event.preventDefault();
  open(new File([text], "Pasted cells"));
});
$("#result").addEventListener("click", ({ target }) => {
  if (target.id === "save-job") saveAsJob();
  if (target.dataset.save) download(target.dataset.save);
  if (target.dataset.options) {
    showAnswers([...answers, { about: target.dataset.about, label: target.textContent, options: JSON.parse(target.dataset.options) }]);
    update();
  }
  if (!target.dataset.reasons) return;
  openRow = target.dataset.reasons;
  showInDialog(async () => (await (await request(`/answer?${openRow}`)).json()).html);
});

answerQuestions(() => openRow);
offerCatalogUpload(form, $("#summary"), update);
