// Opens a file that was chosen or dropped. The server decodes it, so that GBK and UTF-16 read as on the command line.

import { call, Refusal } from "../shell/api.js";
import { button, dropDown } from "../shell/controls.js";
import { h } from "../shell/dom.js";
import { toBase64 } from "../shell/files.js";
import { menu } from "../shell/menu.js";
import { notify } from "../shell/notices.js";
import { t } from "./texts.js";

/** In base64, this just fits a request. */
const MOST_BYTES = 700_000;

/** Java's names, each with where it is met. */
const ENCODINGS = {
  "UTF-8": "Unicode",
  GB18030: t.simplified,
  Big5: t.traditional,
  "UTF-16LE": "Unicode",
  "UTF-16BE": "Unicode",
  Shift_JIS: t.japanese,
  "EUC-KR": t.korean,
  "windows-1252": t.western,
  "windows-1250": t.central,
  "windows-1251": t.cyrillic,
};

/** @typedef {(name: string, text: string) => void} OnFile */

const hasFiles = (event) => event.dataTransfer.types.includes("Files");

// A file that misses the editor would otherwise take the page's place.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => hasFiles(event) && event.preventDefault());
}

/** Without an encoding, the server detects it. Where that is in doubt, the notice offers to read the file again. */
async function open(file, onFile, chosen = null) {
  if (file.size > MOST_BYTES) {
    notify(t.fileTooLarge(file.name), { tone: "bad" });
    return;
  }
  function doubt(text, tone) {
    const onChoose = (encoding) => {
      close();
      open(file, onFile, encoding);
    };
    const { element, show } = dropDown({ label: t.encoding, onChoose });
    show([[null, t.encoding], ...Object.keys(ENCODINGS).map((name) => [name, name])], null);
    const close = notify(text, { tone, control: element });
  }
  try {
    const request = { bytes: await toBase64(file), name: file.name, encoding: chosen };
    const { text, encoding, guessed, damaged } = await call("decode", request);
    onFile(file.name, text);
    if (damaged) {
      doubt(t.fileDamaged(file.name, encoding), "bad");
    } else if (guessed || chosen) {
      doubt(t.fileGuessed(file.name, encoding));
    }
  } catch (error) {
    if (error instanceof Refusal && error.code === "unsuited") {
      doubt(error.message, "bad");
    } else {
      notify(error instanceof Refusal ? error.message : t.fileUnreadable(file.name), { tone: "bad" });
    }
  }
}

/**
 * @param {string} id
 * @param {OnFile} onFile
 * @returns {HTMLElement}
 */
export function openButton(id, onFile) {
  const chooser = h("input", { id: `${id}-file`, type: "file", hidden: true });
  let encoding = null;
  chooser.addEventListener("change", async () => {
    if (chooser.files.length > 0) {
      await open(chooser.files[0], onFile, encoding);
    }
    // Or else the same file could not be chosen twice.
    chooser.value = "";
  });
  const choose = (name) => () => {
    encoding = name;
    chooser.click();
  };
  const item = ([name, detail]) => ({ label: t.openAs(name), detail, value: name, onPick: choose(name) });
  const items = () => Object.entries(ENCODINGS).map(item);
  return h(
    "span.opener.file-opener",
    button({ id, kind: "quiet", icon: "open", label: t.open, title: t.openHelp, onClick: choose(null) }),
    menu({ id: `${id}-encoding`, icon: "down", label: t.encoding, compact: true, items }),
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
