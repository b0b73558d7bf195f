/**
 * Drops files on the middle of the window as the system would, so that they have real paths.
 * @param {import('@playwright/test').Page} page
 * @param {string[]} files
 */
export async function dropFiles(page, files) {
  const devTools = await page.context().newCDPSession(page);
  const { cssVisualViewport: view } = await devTools.send('Page.getLayoutMetrics');
  const drag = {
    x: view.clientWidth / 2,
    y: view.clientHeight / 2,
    data: { items: [], files, dragOperationsMask: 1 },
  };
  await devTools.send('Input.dispatchDragEvent', { type: 'dragEnter', ...drag });
  await devTools.send('Input.dispatchDragEvent', { type: 'dragOver', ...drag });
  await devTools.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
  await devTools.detach();
}
