import { fireEvent, queryAllByLabelText, queryAllByRole } from "@testing-library/dom";
import { until } from "../wait";

const INLINE = /^(A|B|BUTTON|CODE|EM|I|SPAN|STRONG)$/;
const isShown = (element) => !element.closest("[hidden]");
const isEnabled = (element) => !element.matches(":disabled, [aria-disabled=true]");
const oneLine = (text) => text.replace(/\s+/g, " ").trim();

/** The words that a node shows, with each block on a line of its own. */
function linesOf(node) {
  if (node.nodeType === node.TEXT_NODE) return node.data;
  if (node.hidden || /^(SELECT|SCRIPT|STYLE)$/.test(node.tagName)) return "";
  let text = "";
  for (let child = node.firstChild; child; child = child.nextSibling) text += linesOf(child);
  return INLINE.test(node.tagName) ? text : `\n${text}\n`;
}

const textOf = (node) => oneLine(linesOf(node));

/** A user's moves in the pane, by what they see. Each waits until it can be made. */
export function userOf(body, workbook) {
  const all = (role, name, within = body) => queryAllByRole(within, role, { name, hidden: true }).filter(isShown);
  const fields = (label) => queryAllByLabelText(body, label).filter(isShown);
  const wait = (what, check) => until(check, () => `The pane never showed ${what}. It shows: ${textOf(body)}`);

  /** Waits until exactly one fits, and uses it. */
  async function use(what, find, act = (element) => element) {
    const [result] = await wait(`just one ${what}`, async () => {
      const [first] = find();
      // React runs the effects of what it has just drawn a turn later, which is sooner than any user can move.
      // They may disable or replace what was found.
      await new Promise(setImmediate);
      const found = first ? find() : [];
      return found.length === 1 && found[0] === first && [act(first)];
    });
    return result;
  }
  /** A user's next move comes after the pane has answered the last. */
  const act = async (...move) => {
    await use(...move);
    await new Promise((resume) => setTimeout(resume));
  };
  const click = (role, name) => act(`${role} ${name}`, () => all(role, name).filter(isEnabled), fireEvent.click);
  const enter = (field, value) => fireEvent.input(field, { target: { value } });
  const optionOf = (field, label) => [...field.options].find(({ text }) => text === label);

  return {
    press: (name) => click("button", name),
    tab: (name) => click("tab", name),
    check: (name) => click("checkbox", name),
    select: (name) => click("radio", name),
    unfold: (title, within = body) =>
      act(
        title,
        () =>
          [...within.querySelectorAll("summary")]
            .filter((one) => isShown(one) && textOf(one).includes(title))
            .slice(0, 1),
        fireEvent.click,
      ),
    type: (label, text) =>
      act(
        `field ${label}`,
        () => fields(label),
        (field) => enter(field, text),
      ),
    choose: (label, option) =>
      act(
        `field ${label} with ${option}`,
        () => fields(label).filter((field) => optionOf(field, option)),
        (field) => fireEvent.change(field, { target: { value: optionOf(field, option).value } }),
      ),
    /** Types in the box of that name, and takes one of the options that it then lists. */
    async pick(box, query, option) {
      await act(
        box,
        () => all("combobox", box),
        (field) => enter(field, query),
      );
      await click("option", option);
    },
    /** Each is a `File`, or a name and its text. */
    async importFiles(...picked) {
      const files = picked.map((file) => (Array.isArray(file) ? new File([file[1]], file[0]) : file));
      const answer = (event) => {
        if (event.target.type === "file") setTimeout(() => fireEvent.change(event.target, { target: { files } }));
      };
      body.addEventListener("click", answer);
      await click("button", "Import files");
      body.removeEventListener("click", answer);
    },

    /** Waits until one block of text holds this. */
    sees: (text) =>
      wait(text, () =>
        linesOf(body)
          .split("\n")
          .map(oneLine)
          .some((line) => (typeof text === "string" ? line.includes(text) : text.test(line))),
      ),
    /** Waits until the headline figure of that name reads so. */
    figure: (label, text) => wait(`${label} ${text}`, () => all("status", label).some((one) => textOf(one) === text)),
    /** Waits for the element of that role and name. */
    find: (role, name) => use(`${role} ${name}`, () => all(role, name)),
    field: (label) => use(`field ${label}`, () => fields(label)),
    hasButton: (name) => all("button", name).length > 0,
    hasField: (label) => fields(label).length > 0,
    text: (node = body) => textOf(node),
    alert: () => use("alert", () => all("alert"), textOf),
    /** The lines of a list, each on one line of text. */
    items: (name) =>
      use(
        `list ${name}`,
        () => all("list", name),
        (list) => [...list.children].map(textOf),
      ),
    /** Waits until the selection starts on that row of that sheet, counted from 1. */
    isAt: (sheet, row) =>
      until(async () => {
        const { area } = await workbook.selection();
        return area.sheet === sheet && area.row === row - 1;
      }),
  };
}
