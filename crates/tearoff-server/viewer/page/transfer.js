// Captures that are dropped on the page, or pasted outside a text field.

/** @param {(captures: (File | string)[]) => void} take */
export function onTransfer(take) {
  /** @param {DataTransfer | null} data */
  function read(data) {
    if (data?.files.length) take([...data.files]);
    else if (data?.getData("text")) take([data.getData("text")]);
  }

  document.addEventListener("paste", (event) => {
    const isInField = event.target instanceof Element && event.target.matches("textarea, input[type=search]");
    if (isInField && !event.clipboardData?.files.length) return;
    event.preventDefault();
    read(event.clipboardData);
  });
  document.addEventListener("dragstart", (event) => event.preventDefault());
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("dropping");
    read(event.dataTransfer);
  });
}
