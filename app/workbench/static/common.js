// What the pages share. HTML comes only from the server's templates, which escape users' text.

export const $ = (selector) => document.querySelector(selector);

/** A fetch whose failure carries the server's own message. */
export async function request(url, options) {
  let response;
  try {
    response = await fetch(url, options);
  } catch {
    throw new Error("The workbench does not answer. Is it still running?");
  }
  if (response.ok) return response;
  const reply = await response.json().catch(() => ({ message: response.statusText }));
  throw Object.assign(new Error(reply.message), reply);
}

export function showProblem(place, error) {
  const box = Object.assign(document.createElement("pre"), { className: "problem", textContent: `✕ ${error.message}` });
  box.setAttribute("role", "alert");
  place.replaceChildren(box);
}

/** Wraps an async function so that only its latest call is told to go on: replies can arrive out of order. */
export function latestOnly(work) {
  let latest = 0;
  return () => {
    const mine = ++latest;
    return work(() => mine === latest);
  };
}

export function filledIn(form) {
  return new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim()));
}

export async function showInDialog(getHtml) {
  try {
    $("#dialog-body").innerHTML = await getHtml();
  } catch (error) {
    showProblem($("#dialog-body"), error);
  }
  if (!$("#dialog").open) $("#dialog").showModal();
  $("#dialog").scrollTop = 0;
  $("#dialog button").focus();
}

/** Makes numbers, valves and download links work for the application that `query()` gives. */
export function answerQuestions(query) {
  const ask = (kind, subject) => showInDialog(async () => (await request(`/${kind}/${encodeURIComponent(subject)}?${query()}`)).text());
  document.addEventListener("click", (event) => {
    const { why, whyNot } = event.target.closest("[data-why], [data-why-not]")?.dataset ?? {};
    if (why || whyNot) ask(why ? "why" : "why-not", why ?? whyNot);
    const link = event.target.closest("[data-download]");
    if (link) link.href = `${link.dataset.download}?${query()}`;
  });
  document.addEventListener("submit", (event) => {
    if (event.target.method === "dialog") return;
    event.preventDefault();
    if (event.target.matches(".why-not")) ask("why-not", event.target.model.value.trim());
  });
}

/** Carries the settings to the other pages. */
export function shareSettings(form) {
  const settings = new URLSearchParams(["practice", "units", "catalog"].map((name) => [name, form.elements[name].value]));
  for (const link of document.querySelectorAll("nav a")) link.search = settings;
}

export function offerCatalogUpload(form, place, changed) {
  $("#catalog-files").addEventListener("change", async (event) => {
    const files = [...event.target.files];
    if (!files.length) return;
    try {
      const send = async (file) => (await request(`/catalog?name=${encodeURIComponent(file.name)}`, { method: "POST", body: file })).json();
      const keys = (await Promise.all(files.map(send))).map((reply) => reply.key);
      form.elements.catalog.add(new Option(files.map((file) => file.name).join(" + "), keys.join(","), true, true));
      changed();
    } catch (error) {
      showProblem(place, error);
    }
    event.target.value = "";
  });
}
