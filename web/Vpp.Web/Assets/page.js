// @ts-check
// What the page needs of the browser. Browser.cs and the components call these by name.
"use strict";

/** @typedef {{ invokeMethodAsync(name: string, ...values: unknown[]): Promise<unknown> }} Component */
/** @typedef {{ arrayBuffer(): Promise<ArrayBuffer> }} Bytes */

const DRAFT = "vpp.draft.";
const narrow = matchMedia("(max-width: 760px)");

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * A browser may refuse all storage.
 * @template T @param {() => T} use @param {T} otherwise
 */
function stored(use, otherwise) {
  try {
    return use();
  } catch {
    return otherwise;
  }
}

const drafts = () =>
  Object.keys(localStorage).filter((key) => key.startsWith(DRAFT)).map((key) => localStorage.getItem(key) ?? "");

/**
 * One transaction on the kept files.
 * @template T @param {(files: IDBObjectStore) => IDBRequest<T>} use @returns {Promise<T>}
 */
function withFiles(use) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("vpp", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", "readwrite");
      const request = use(transaction.objectStore("files"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

const vpp = {
  recall: () => ({
    drafts: stored(drafts, []),
    own: stored(() => sessionStorage.getItem("vpp.own"), null),
    last: stored(() => localStorage.getItem("vpp.last"), null),
    view: stored(() => sessionStorage.getItem("vpp.view"), null),
    isNarrow: narrow.matches,
  }),

  /** @param {string | null} id @param {string} view */
  notePlace(id, view) {
    stored(() => {
      sessionStorage.setItem("vpp.own", id ?? "");
      sessionStorage.setItem("vpp.view", view);
      localStorage.setItem("vpp.last", id ?? "");
    }, undefined);
  },

  /** @param {string} id @param {string} json */
  keepDraft: (id, json) => stored(() => (localStorage.setItem(DRAFT + id, json), true), false),

  /** Her files go too, unless another draft names them. @param {string} id */
  async forgetDraft(id) {
    try {
      const own = localStorage.getItem(DRAFT + id) ?? "";
      localStorage.removeItem(DRAFT + id);
      const others = drafts().join();
      for (const hash of (await withFiles((files) => files.getAllKeys())).map(String)) {
        if (own.includes(hash) && !others.includes(hash)) await withFiles((files) => files.delete(hash));
      }
    } catch {
      // Then nothing was kept.
    }
  },

  /** @param {string} hash @param {Bytes} bytes */
  async keepFile(hash, bytes) {
    const content = await bytes.arrayBuffer();
    return withFiles((files) => files.put(content, hash)).then(() => true, () => false);
  },

  /** @param {string} hash */
  async fetchFile(hash) {
    const content = await withFiles((files) => files.get(hash));
    if (!content) throw new Error("lost");
    return content;
  },

  /** @param {string} name @param {Bytes} bytes */
  async download(name, bytes) {
    const href = URL.createObjectURL(new Blob([await bytes.arrayBuffer()], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },

  scrollToTop() {
    document.getElementById("view")?.scrollTo(0, 0);
    document.querySelector(".views [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });
  },

  /** @param {HTMLDialogElement} dialog */
  showDialog(dialog) {
    dialog.onclick = (event) => event.target === dialog && dialog.close();
    if (!dialog.open) dialog.showModal();
  },

  /** @param {Component} shell */
  watch(shell) {
    window.onstorage = ({ key, newValue }) =>
      key?.startsWith(DRAFT) && shell.invokeMethodAsync("ChangedElsewhere", key.slice(DRAFT.length), newValue);
    narrow.onchange = () => shell.invokeMethodAsync("Resized", narrow.matches);
  },

  /**
   * Tells the chart where the pointer is, one message at a time. A finger only points.
   * @param {SVGSVGElement} svg @param {Component} chart
   */
  watchPointer(svg, chart) {
    /** @type {MouseEvent | null} */
    let latest = null;
    let isSending = false;
    let isTouch = false;
    /** @param {MouseEvent} event @param {boolean} isClick */
    const send = (event, isClick) => {
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM()?.inverse());
      return chart.invokeMethodAsync("PointAt", at.x, at.y, isClick).catch(() => {});
    };
    svg.onpointermove = async (event) => {
      for (latest = event; latest && !isSending; isSending = false) {
        [event, latest, isSending] = [/** @type {PointerEvent} */ (latest), null, true];
        await send(event, false);
      }
    };
    svg.onpointerdown = (event) => (isTouch = event.pointerType === "touch");
    svg.onclick = (event) => send(event, !isTouch);
    svg.onkeydown = (event) => {
      if (/^(Arrow| $|Enter)/.test(event.key)) event.preventDefault();
    };
  },
};

addEventListener("click", (event) => {
  const button = event.target instanceof Element ? event.target.closest("button") : null;
  if (button?.hasAttribute("data-choose-file")) element("files").click();
  if (button?.dataset.show) element(button.dataset.show).scrollIntoView({ block: "nearest", behavior: "smooth" });
});
addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  document.body.classList.remove("dropping");
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  const input = Object.assign(element("files"), { files: event.dataTransfer.files });
  input.dispatchEvent(new Event("change", { bubbles: true }));
});

// The server keeps nothing of a page, so a lost connection is mended by a reload.
async function awaitServer() {
  element("offline").hidden = false;
  element("app").inert = true;
  do await new Promise((resume) => setTimeout(resume, 1000));
  while (!(await fetch("/health").then((answer) => answer.ok, () => false)));
  location.reload();
}

Object.assign(window, { vpp });
// @ts-expect-error: blazor.web.js declares it.
Blazor.start({
  ssr: { disableDomPreservation: true },
  circuit: { reconnectionHandler: { onConnectionDown: awaitServer, onConnectionUp() {} } },
});
