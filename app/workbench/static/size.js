import { $, answerQuestions, filledIn, latestOnly, offerCatalogUpload, request, shareSettings, showProblem } from "./common.js";

const form = $("#facts");
const PAUSE = 120; // ms without a keystroke before the answer is updated
let timer;

const update = latestOnly(async (stillWanted) => {
  const query = filledIn(form);
  history.replaceState(null, "", `/?${query}`);
  shareSettings(form);
  try {
    const reply = await (await request(`/answer?${query}`)).json();
    if (!stillWanted()) return;
    $("#answer").innerHTML = reply.html;
    $("#summary").textContent = reply.summary;
    showFields(reply.fields, reply.fact);
  } catch (error) {
    if (!stillWanted()) return;
    showProblem($("#answer"), error);
    $("#summary").textContent = error.message;
  }
  $("#answer").removeAttribute("aria-busy");
});

function showFields(names, faulty) {
  const fields = [...form.querySelectorAll("[data-field]")];
  // A rule file has gained a fact since this page was made.
  if (names.some((name) => !fields.some((field) => field.dataset.field === name))) return location.reload();
  for (const field of fields) {
    const control = field.querySelector("input, select");
    field.hidden = !names.includes(control.name) && !control.value && control !== document.activeElement;
    control.setAttribute("aria-invalid", control.name === faulty);
  }
  for (const group of form.querySelectorAll("details")) group.hidden = !group.querySelector("[data-field]:not([hidden])");
}

/** A bare number keeps its meaning when the units change: it takes the old unit with it. */
function switchUnits() {
  for (const input of form.querySelectorAll("input[data-unit]")) {
    if (input.dataset.unit && /^[-+\d.,\s]+$/.test(input.value) && /\d/.test(input.value)) input.value += ` ${input.dataset.unit}`;
  }
  location.search = filledIn(form);
}

form.addEventListener("input", (event) => {
  if (event.target.type === "file") return;
  clearTimeout(timer);
  if (event.target.name === "units") return switchUnits();
  $("#answer").setAttribute("aria-busy", "true");
  timer = setTimeout(update, PAUSE);
});
// Coming back from an editor, show what its changes did.
window.addEventListener("focus", () => $("#dialog").open || refreshIfRulesChanged());

async function refreshIfRulesChanged() {
  const reply = await request(`/answer?${filledIn(form)}`).then((response) => response.json(), () => null);
  const fresh = Object.assign(document.createElement("template"), { innerHTML: reply?.html ?? "" });
  if (fresh.content.textContent.trim() !== $("#answer").textContent.trim()) update();
}

answerQuestions(() => filledIn(form));
offerCatalogUpload(form, $("#answer"), update);
