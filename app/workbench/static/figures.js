// The Figures page. Each change is tried at once, and written only by Save.
import { $, request, showProblem } from "./common.js";

const form = $("#figures");
const inputsOf = (figure) => [...figure.querySelectorAll("input")];
const changed = () => [...form.querySelectorAll(".figure")].filter((figure) => inputsOf(figure).some((input) => input.value !== input.defaultValue));
let waiting = Promise.resolve();

async function send(save) {
  const figures = changed().map((figure) => [figure, inputsOf(figure).map((input) => input.value)]);
  if (!figures.length) return $("#review").replaceChildren("No figure differs from what is saved.");
  const typed = Object.fromEntries(figures.map(([figure, values]) => [figure.dataset.name, values]));
  $("#summary").textContent = "Checking…";
  try {
    const body = JSON.stringify({ figures: typed, version: form.dataset.version, save });
    const reply = await (await request(`/figures/change${location.search}`, { method: "POST", body })).json();
    $("#review").innerHTML = reply.html;
    if (reply.version) {
      form.dataset.version = reply.version;
      for (const [figure, values] of figures) inputsOf(figure).forEach((input, at) => (input.defaultValue = values[at]));
    }
  } catch (error) {
    if (error.html) $("#review").innerHTML = error.html;
    else showProblem($("#review"), error);
  }
  $("#summary").textContent = "";
}

form.addEventListener("change", () => (waiting = waiting.then(() => send(false))));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  waiting = waiting.then(() => send(true));
});
window.addEventListener("beforeunload", (event) => changed().length && event.preventDefault());
