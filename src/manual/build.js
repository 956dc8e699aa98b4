// Converts docs/*.md to HTML pages in public/manual, so that the built site includes the manual and caches it offline.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

const DOCS = 'docs';
const OUTPUT = 'public/manual';

/** README.md is the contents page. */
const toHtmlPath = (path) => path.replace(/^README\.md/, 'index.md').replace(/^([\w-]+)\.md/, '$1.html');

const markdown = new Marked(gfmHeadingId(), {
  walkTokens(token) {
    if (token.type === 'link') token.href = toHtmlPath(token.href);
  },
});

function toPage(source) {
  // A wide table or code block scrolls sideways, so keyboard users must be able to focus it.
  const body = markdown.parse(source).replace(/<(table|pre)>/g, '<$1 tabindex="0">');
  const [, title] = /<h1[^>]*>(.*)<\/h1>/.exec(body);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Helix Antenna Explorer</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="manual.css">
<nav><a href="../index.html">Helix Antenna Explorer</a> <a href="index.html">Manual contents</a></nav>
<main>${body}</main>
<footer><a href="../licenses.md">Licences</a> <a href="../notices.md">Notices</a></footer>
</html>
`;
}

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT, { recursive: true });
copyFileSync(new URL('manual.css', import.meta.url), `${OUTPUT}/manual.css`);
for (const name of readdirSync(DOCS)) {
  if (name.endsWith('.md'))
    writeFileSync(`${OUTPUT}/${toHtmlPath(name)}`, toPage(readFileSync(`${DOCS}/${name}`, 'utf8')));
  else copyFileSync(`${DOCS}/${name}`, `${OUTPUT}/${name}`);
}
