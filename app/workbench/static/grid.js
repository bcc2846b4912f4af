// The job's valves as a table that sorts and filters. Users' text goes in as text, never as HTML.
import { $ } from "./common.js";

const PAGE = 100; // rows drawn at a time, so that an edit never waits for thousands to be laid out
const inOrder = new Intl.Collator(undefined, { numeric: true }).compare;
const make = (tag, properties = {}, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};
const textsOf = (row) => [row.tag, row.status, ...row.fields.map((field) => field[1]), ...row.results, row.remarks];

function compare(one, other) {
  const [first, second] = [one, other].map((text) => Number(/^(?:[CK]v )?([\d.]+)(?![\d/-])/.exec(text)?.[1]));
  return first - second || inOrder(one, other);
}

export class Grid {
  constructor(table) {
    Object.assign(this, { table, rows: [], headings: [], sort: null, limit: PAGE });
    for (const id of ["#filter", "#only-attention"]) $(id).addEventListener("input", () => this.draw());
    $("#more").addEventListener("click", () => {
      this.limit += 5 * PAGE;
      this.draw();
    });
  }

  load(headings, rows) {
    Object.assign(this, { headings, rows });
    this.draw();
  }

  /** A row stays where it is until the next sorting or filtering, so that it does not jump away as it is edited. */
  update(rows) {
    for (const row of rows) {
      this.rows[row.at] = row;
      const line = this.table.querySelector(`tr[data-at="${row.at}"]`);
      if (line) this.fill(line, row);
    }
  }

  draw() {
    const wanted = $("#filter").value.toLowerCase().split(" ");
    const rows = this.rows.filter((row) => {
      const text = textsOf(row).join(" ").toLowerCase();
      return (row.attention || !$("#only-attention").checked) && wanted.every((word) => text.includes(word));
    });
    const { column, way } = this.sort ?? {};
    if (this.sort) rows.sort((one, other) => way * compare(textsOf(one)[column], textsOf(other)[column]));
    this.table.tHead.rows[0].replaceChildren(...this.headings.map((text, at) => this.heading(text, at)));
    this.table.tBodies[0].replaceChildren(...rows.slice(0, this.limit).map((row) => this.line(row)));
    $("#shown").textContent = `Showing ${Math.min(rows.length, this.limit)} of ${this.rows.length}.`;
    $("#more").hidden = rows.length <= this.limit;
  }

  heading(text, column) {
    const way = this.sort?.column === column ? this.sort.way : 0;
    const button = make("button", { type: "button", className: "ask" }, text + ["▼", "", "▲"][way + 1]);
    button.addEventListener("click", () => {
      this.sort = way < 0 ? null : { column, way: way ? -1 : 1 };
      this.draw();
    });
    return make("th", { ariaSort: ["descending", "none", "ascending"][way + 1] }, button);
  }

  line(row) {
    const tag = make("button", { type: "button", className: "ask" }, row.tag);
    tag.dataset.valve = row.address;
    const fields = row.fields.map(([name], at) => make("td", {}, make("input", { name, ariaLabel: `${this.headings[at + 2]} of ${row.tag}` })));
    const line = make("tr", {}, make("th", { scope: "row" }, tag), make("td"), ...fields, ...row.results.map(() => make("td")), make("td"));
    Object.assign(line.dataset, { kind: "valve", tag: row.address, at: row.at });
    this.fill(line, row);
    return line;
  }

  fill(line, row) {
    const [, status, ...cells] = line.cells;
    line.className = row.attention ? "attention" : "";
    status.textContent = `${row.attention ? "! " : ""}${row.status}`;
    row.fields.forEach(([, value, isOwn], at) => {
      const input = cells[at].firstChild;
      const isBeingTyped = input === document.activeElement && input.value !== input.defaultValue && input.defaultValue === value;
      Object.assign(input, { defaultValue: value, className: isOwn ? "own" : "" }, isBeingTyped ? {} : { value });
    });
    [...row.results, row.remarks].forEach((text, at) => (cells[row.fields.length + at].textContent = text));
  }
}
