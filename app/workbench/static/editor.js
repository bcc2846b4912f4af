import { $, request, showProblem } from "./common.js";

const form = $("#editor");
const text = $("#text");
let saved = text.value;
let faulty = [];

function numberLines() {
  $("#numbers").textContent = text.value.split("\n").map((_, index) => `${faulty.includes(index + 1) ? "✕ " : ""}${index + 1}`).join("\n") + "\n\n";
  $("#numbers").scrollTop = text.scrollTop;
}

function goToLine(line) {
  const lines = text.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, above) => length + above.length + 1, 0);
  text.focus();
  text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  text.scrollTop = (line - 4) * parseFloat(getComputedStyle(text).lineHeight);
}

async function send(action) {
  const edit = { file: form.dataset.file, text: text.value, version: form.dataset.version };
  $("#summary").textContent = "Checking…";
  $("#try").disabled = $("#save").disabled = true;
  try {
    const reply = await (await request(`/rules/${action}${location.search}`, { method: "POST", body: JSON.stringify(edit) })).json();
    $("#review").innerHTML = reply.html;
    if (reply.version) [form.dataset.version, saved, $(".kicker").textContent] = [reply.version, edit.text, "Editing"];
  } catch (error) {
    if (error.html) $("#review").innerHTML = error.html;
    else showProblem($("#review"), error);
  }
  $("#summary").textContent = "";
  $("#try").disabled = $("#save").disabled = false;
  $(`#${action}`).focus();
  faulty = [...document.querySelectorAll("#review [data-line]")].map((button) => Number(button.dataset.line));
  numberLines();
}

text.addEventListener("input", numberLines);
text.addEventListener("scroll", numberLines);
$("#try").addEventListener("click", () => send("try"));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  send("save");
});
$("#review").addEventListener("click", ({ target }) => target.dataset.line && goToLine(Number(target.dataset.line)));
window.addEventListener("beforeunload", (event) => text.value !== saved && event.preventDefault());

numberLines();
if (form.dataset.line !== "1") goToLine(Number(form.dataset.line));
