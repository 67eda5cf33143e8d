// Opens a file that was chosen or dropped. The server decodes it, so that GBK and UTF-16 read as on the command line.

import { call, Refusal } from "../shell/api.js";
import { button } from "../shell/controls.js";
import { h } from "../shell/dom.js";
import { toBase64 } from "../shell/files.js";
import { notify } from "../shell/notices.js";
import { t } from "./texts.js";

/** In base64, this just fits a request. */
const MOST_BYTES = 700_000;

/** @typedef {(name: string, text: string) => void} OnFile */

const hasFiles = (event) => event.dataTransfer.types.includes("Files");

// A file that misses the editor would otherwise take the page's place.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => hasFiles(event) && event.preventDefault());
}

async function open(file, onFile) {
  if (file.size > MOST_BYTES) {
    notify(t.fileTooLarge(file.name), { tone: "bad" });
    return;
  }
  try {
    const bytes = await toBase64(file);
    const { text, encoding, guessed, damaged } = await call("decode", { bytes, name: file.name });
    onFile(file.name, text);
    if (damaged) {
      notify(t.fileDamaged(file.name, encoding), { tone: "bad" });
    } else if (guessed) {
      notify(t.fileGuessed(file.name, encoding));
    }
  } catch (error) {
    notify(error instanceof Refusal ? error.message : t.fileUnreadable(file.name), { tone: "bad" });
  }
}

/**
 * @param {string} id
 * @param {OnFile} onFile
 * @returns {HTMLElement}
 */
export function openButton(id, onFile) {
  const chooser = h("input", { id: `${id}-file`, type: "file", hidden: true });
  chooser.addEventListener("change", async () => {
    if (chooser.files.length > 0) {
      await open(chooser.files[0], onFile);
    }
    // Or else the same file could not be chosen twice.
    chooser.value = "";
  });
  const onClick = () => chooser.click();
  return h(
    "span.opener",
    button({ id, kind: "quiet", icon: "open", label: t.open, title: t.openHelp, onClick }),
    chooser,
  );
}

/**
 * @param {HTMLElement} target
 * @param {OnFile} onFile
 */
export function acceptDrops(target, onFile) {
  for (const type of ["dragenter", "dragover", "dragleave", "drop"]) {
    const listener = (event) => {
      if (hasFiles(event)) {
        event.preventDefault();
        event.stopPropagation();
        target.classList.toggle("dropping", type === "dragenter" || type === "dragover");
        if (type === "drop") {
          open(event.dataTransfer.files[0], onFile);
        }
      }
    };
    target.addEventListener(type, listener, { capture: true });
  }
}
