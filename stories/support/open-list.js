/** A play function that opens the story's select, since its options are hidden until then. */
export async function openList({ canvasElement }) {
  const select = canvasElement.querySelector('x-select');
  await select.updateComplete;
  select.showPicker();
}
