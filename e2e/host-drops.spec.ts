// A drop never costs the user their work, and the overlay promises only what will happen.
import { click, dragPaths, dropFiles, press, writeFiles } from './support/input.js';
import { APP_MANIFEST, appPage, launches, openApp, otherTab } from './support/launch-app.js';
import { eventually, expect, test } from './support/test.js';

const EDITOR = '<textarea></textarea>';
const overlay = (page) => eventually(page, () => !!$('pwa-drop-overlay', '[part=overlay]'));

async function type(page) {
  await click(page, 'textarea');
  await press(page, 'h i');
}

test('a drop for this very page is delivered in place, whatever its query', async ({
  page,
  site,
}) => {
  site.put('/app/manifest.json', {
    ...APP_MANIFEST,
    file_handlers: [{ action: './', accept: { 'text/plain': ['.txt'] } }],
  });
  await page.goto(`${site.put('/app/', appPage({ body: EDITOR }))}?doc=1`);
  await type(page);
  await dropFiles(page, { 'a.txt': 'new' });
  await launches(page).toEqual(['/app/?doc=1', '/app/: a.txt=new']);
  expect(await page.evaluate(() => $('textarea').value)).toBe('hi');
});

/** The launch is in a new tab, and this page is as the user left it. */
async function expectLaunchBeside(page, context, engine) {
  // WebKit stores no files in a private session, which an automated one is.
  if (engine === 'webkit') await launches(page).toEqual(['/app/', '/app/text: a.txt=new']);
  else
    await launches(await otherTab(context, '/app/text')).toEqual([
      '/app/text',
      '/app/text: a.txt=new',
    ]);
  expect(await page.evaluate(() => [location.pathname, $('textarea').value])).toEqual([
    '/app/',
    'hi',
  ]);
}

test('after typing, a drop for another page gets a new tab', async ({
  page,
  site,
  context,
  engine,
}) => {
  await openApp(page, site, 'auto', { body: EDITOR });
  await type(page);
  await dropFiles(page, { 'a.txt': 'new' });
  // Only WebKitGTK keeps its pop-up blocker on under automation.
  if (engine === 'webkit') await click(page, 'pwa-drop-overlay', '[part=open]');
  await expectLaunchBeside(page, context, engine);
});

test('where that tab is blocked, the overlay has a button for it', async ({
  page,
  site,
  context,
  engine,
}) => {
  // Automation can turn the pop-up blocker off, so the page has one of its own.
  const blocker = `<script>
    const open = window.open;
    window.open = (...args) => (window.isClicking ? open(...args) : null);
    addEventListener('click', ({ target }) => { window.isClicking = target.localName === 'pwa-drop-overlay' }, true);
  </script>`;
  await openApp(page, site, 'auto', { body: EDITOR, head: blocker });
  await type(page);
  await dropFiles(page, { 'a.txt': 'new' });
  await eventually(
    page,
    () => $('pwa-drop-overlay', '[part=blocked] [role=alert]').textContent,
  ).toContain('a.txt');
  await launches(page).toEqual(['/app/']);
  await click(page, 'pwa-drop-overlay', '[part=open]');
  await expectLaunchBeside(page, context, engine);
});

test('with no overlay to offer a button, such a drop is delivered in place', async ({
  page,
  site,
}) => {
  const head = '<script>window.open = () => null; window.options = { ui: false }</script>';
  await openApp(page, site, 'navigate-existing', {
    body: EDITOR,
    head,
    script: '<script src="/dist/pwa-shim.js" data-manual></script>',
  });
  await type(page);
  await dropFiles(page, { 'a.txt': 'new' });
  await launches(page).toEqual(['/app/', '/app/text: a.txt=new']);
});

test('an editor in a frame counts as typing', async ({ page, site }) => {
  const body = `<iframe srcdoc="<textarea style='position: fixed; inset: 0'></textarea>"></iframe><button>Out</button>`;
  await openApp(page, site, 'auto', { body, head: '<script>window.open = () => null</script>' });
  await click(page, 'iframe');
  await press(page, 'h');
  await click(page, 'button');
  await dropFiles(page, { 'a.txt': 'new' }, { at: [400, 300] });
  await eventually(page, () => !!$('pwa-drop-overlay', '[part=open]')).toBe(true);
  await launches(page).toEqual(['/app/']);
});

test('the overlay goes when the drag moves into a frame', async ({ page, site, engine }) => {
  await openApp(page, site, 'auto', {
    body: '<iframe style="position: fixed; inset: 0"></iframe>',
  });
  if (engine === 'chromium') {
    const paths = writeFiles({ 'a.txt': '' });
    const session = await dragPaths(page, paths, {
      at: [400, 300],
      steps: ['dragEnter', 'dragOver'],
    });
    await overlay(page).toBe(true);
    await dragPaths(page, paths, { at: [50, 50], steps: ['dragOver', 'dragOver'], session });
  } else {
    await dropFiles(page, { 'a.txt': '' }, { at: [400, 300], hover: true });
    await overlay(page).toBe(true);
    await page.evaluate(() =>
      document.body.dispatchEvent(
        new DragEvent('dragleave', { bubbles: true, relatedTarget: $('iframe') }),
      ),
    );
  }
  await overlay(page).toBe(false);
});

test('the overlay goes when the drag reaches a zone of the page', async ({ page, site }) => {
  const zone =
    '<p style="position: fixed; inset: 0; height: 99px" ondragover="event.preventDefault()"></p>';
  await openApp(page, site, 'auto', { body: zone });
  await dropFiles(page, { 'a.txt': '' }, { at: [400, 300], hover: true });
  await overlay(page).toBe(true);
  await dropFiles(page, { 'a.txt': '' }, { at: [50, 50], hover: true });
  await overlay(page).toBe(false);
});
