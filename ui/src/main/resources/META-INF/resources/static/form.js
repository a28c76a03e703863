// Every page works without this. It adds answers without a reload, and guards what is not saved.
document.querySelectorAll("form.guarded").forEach((form) => {
  let changed = form.hasAttribute("data-at-risk");
  form.addEventListener("input", () => { changed = true; });
  form.addEventListener("submit", () => { changed = false; });
  window.addEventListener("beforeunload", (event) => changed && event.preventDefault());
});

// Enter runs the analysis that it is pressed in.
document.querySelector(".analysis")?.addEventListener("keydown", (event) => {
  const run = event.key === "Enter" && event.target.matches("input") && event.target.closest("section").querySelector("[value^='run.']");
  if (!run) return;
  event.preventDefault();
  run.click();
});

// A changed choice shows its effect at once.
document.getElementById("preview")?.addEventListener("change", (event) => {
  if (event.target.matches("[name^=meaning]")) sessionStorage.setItem("focus", event.target.name);
  event.target.form.requestSubmit();
});
document.querySelector(`#preview [name="${sessionStorage.getItem("focus")}"]`)?.focus();
sessionStorage.removeItem("focus");

(() => {
  const form = document.getElementById("case");
  if (!form) return;
  const all = (selector) => document.querySelectorAll(selector);
  const live = form.method === "post";
  let typed = false;
  let leaving = false;
  let asker = null;
  let early = null;

  function showWhy() {
    const dialog = document.querySelector("#why dialog");
    if (!dialog || dialog.matches(":modal")) return;
    dialog.removeAttribute("open");
    dialog.showModal();
    dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
    dialog.addEventListener("close", () => asker?.focus());
  }

  function markInvalidControls() {
    all("#case [aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
    all("#summary a[data-invalid]").forEach((link) =>
      document.getElementById(link.getAttribute("href").slice(1))?.setAttribute("aria-invalid", "true"));
  }

  // The list at the top would shift the form under the user's hands, so it stays as it is until all is well.
  function clearFaultsOnceMended() {
    if (!document.querySelector("#summary .needs")) document.getElementById("faults")?.remove();
  }

  function afterAnswer(event) {
    document.getElementById("offline").hidden = event.detail.successful;
    if (early !== null && (!event.detail.successful || event.detail.requestConfig.formData.has("command"))) setTimeout(typeEarlyKeys);
    if (!event.detail.successful) return;
    if (form.getAttribute("hx-trigger") !== "never") typed = false;
    markInvalidControls();
    clearFaultsOnceMended();
    showWhy();
  }

  // Keys that are pressed before a new row has arrived belong in it.
  function holdEarlyKey(event) {
    if (early === null || event.key.length > 1 || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    early += event.key;
  }

  function typeEarlyKeys() {
    const cell = document.activeElement;
    if (early && cell.matches(".editor input")) {
      cell.value += early;
      cell.dispatchEvent(new Event("input", { bubbles: true }));
    }
    early = null;
  }

  function submit(event) {
    const button = event.submitter;
    if (button?.name !== "why" && !button?.hasAttribute("data-live")) {
      if (button?.value === "save") sessionStorage.setItem("saving", "");
      leaving = true;
      return;
    }
    event.preventDefault();
    if (!button.closest("dialog")) asker = button;
    if (button.value.startsWith("add:")) early = "";
    htmx.ajax("POST", form.action, { source: form, values: { [button.name]: button.value }, swap: "none" });
  }

  // Several cells that are pasted into one go to the preview.
  function divertPaste(event) {
    const cells = event.clipboardData.getData("text/plain");
    const load = event.target.closest(".editor") && event.target.closest(".field").querySelector(".load");
    if (!load || !/[\t\n]/.test(cells.trim())) return;
    event.preventDefault();
    load.querySelector("textarea").value = cells;
    form.requestSubmit(load.querySelector("button"));
  }

  // A link to a field opens the fold that it is in.
  document.addEventListener("click", (event) => {
    const target = event.target.closest("a[href^='#f-']")?.getAttribute("href").slice(1);
    const control = target && document.getElementById(target);
    if (!control) return;
    event.preventDefault();
    control.closest("details")?.setAttribute("open", "");
    control.focus();
    control.scrollIntoView({ block: "center" });
  });

  document.getElementById(location.hash.slice(1))?.closest("details")?.setAttribute("open", "");
  showWhy();
  if (!live) return;
  form.addEventListener("submit", submit);
  form.addEventListener("paste", divertPaste);
  form.addEventListener("change", (event) => event.target.type === "file" && event.target.value && form.requestSubmit(event.target.closest(".load").querySelector("button")));
  document.addEventListener("keydown", holdEarlyKey);
  // Save stands after every default, which is a long way by Tab.
  const save = form.querySelector("[value=save]");
  document.addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save.click();
  });
  if (sessionStorage.getItem("saving") !== null && !document.querySelector("#faults, #alert")) save.focus({ preventScroll: true });
  sessionStorage.removeItem("saving");
  // The second half of a double click would remove the next row too.
  form.addEventListener("click", (event) => event.detail > 1 && event.target.matches(".remove") && event.preventDefault());
  form.addEventListener("input", () => { typed = true; leaving = false; });
  form.addEventListener("htmx:afterRequest", afterAnswer);
  // htmx remembers the last button that was pressed, and would press it again with the next keystroke.
  form.addEventListener("htmx:configRequest", (event) => {
    [...event.detail.formData.keys()].filter((name) => /^(file|pasted)\./.test(name)).forEach((name) => event.detail.formData.delete(name));
    if (event.detail.triggeringEvent?.type === "input") ["command", "why"].forEach((name) => event.detail.formData.delete(name));
  });
  window.addEventListener("beforeunload", (event) => {
    if (!leaving && (typed || document.querySelector("[data-at-risk]"))) event.preventDefault();
  });
})();
