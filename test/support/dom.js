import { JSDOM, VirtualConsole } from "jsdom";
import fastGlobals from "./fast-globals";

/** A page without a browser. It draws nothing, so it cannot tell sizes or colours. Uncaught errors go into `problems`. */
export function openDom(html, { problems, beforeParse, ...options }) {
  const virtualConsole = new VirtualConsole();
  virtualConsole.on("jsdomError", ({ type, detail, message }) => {
    if (type === "unhandled exception") problems.push(`Uncaught: ${detail?.stack ?? message}`);
  });
  const dom = new JSDOM(html, {
    url: "https://localhost:3000/taskpane.html",
    runScripts: "dangerously",
    pretendToBeVisual: true,
    virtualConsole,
    ...options,
    beforeParse(window) {
      // Without setImmediate, React would open a channel and never close it.
      Object.assign(window, { TextDecoder, TextEncoder, structuredClone, MessageChannel, setImmediate });
      window.matchMedia = () => ({ matches: false, addEventListener() {}, removeEventListener() {} });
      window.ResizeObserver = class {
        observe() {}
        unobserve() {}
        disconnect() {}
      };
      window.Blob.prototype.arrayBuffer ??= function () {
        const reader = new window.FileReader();
        reader.readAsArrayBuffer(this);
        return new Promise((resolve) => (reader.onload = () => resolve(reader.result)));
      };
      window.Element.prototype.scrollIntoView = () => {};
      // Matching every rule of Fluent's against an element would take most of a test's time.
      window.getComputedStyle = (element) => element.style;
      window.CSSStyleSheet.prototype.insertRule = () => 0;
      beforeParse?.(window);
    },
  });
  fastGlobals(dom.getInternalVMContext());
  return dom;
}
