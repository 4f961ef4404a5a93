import { createHash } from 'node:crypto';
import { script, style } from 'virtual:client-page';
import { PAGE_IDS, type ClientPage } from '../../contract/client-page';
import { markupOf } from '../../report/lettering';

/**
 * One file, because a browser lets a page on a disk neither fetch data nor load a module. Its
 * policy lets it run its own script and no other, and reach no server but one that it came from.
 */
export function pageHtml(page: ClientPage): string {
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "style-src 'unsafe-inline'",
    "img-src 'self' file: data:",
    "media-src 'self' file:",
    "base-uri 'none'",
  ].join('; ');
  const links = page.files.map(
    ({ file, title }) => `<li><a href="${markupOf(file)}">${markupOf(title)}</a></li>`,
  );
  // With no less-than sign in it, no text can end its element.
  const data = JSON.stringify(page).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${markupOf(page.title)}</title>
<style>${style}</style>
</head>
<body>
<div id="${PAGE_IDS.root}"><p>This page needs scripts to show the face. These files do not:</p><ul>${links.join('')}</ul></div>
<script type="application/json" id="${PAGE_IDS.data}">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
