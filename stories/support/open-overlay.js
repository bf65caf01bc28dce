/** A `play` function that presses the story's first button, so that its overlay can be seen. */
export async function pressFirstButton({ canvasElement }) {
  const button = canvasElement.querySelector('x-button');
  await button.updateComplete;
  button.focus();
  button.click();
}
